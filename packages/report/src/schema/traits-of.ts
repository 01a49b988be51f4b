import type { FieldType } from '@mangler/core';
import { getOwn, type NameKeys } from '@mangler/core/internal';
import { chainOf, constantOf, type Node, type NodeOf } from '@mangler/expr/internal';
import { keyFrom } from '../formulas/field.js';
import { isCondition } from '../formulas/mistakes.js';
import type { ReportRun } from '../report-run.js';
import { TOTALS } from '../totals/names.js';
import type { Shape } from './shape.js';
import { eitherOf, MOST_SOURCES, type Traits } from './traits.js';

/** The totals and windows that give one of their values. */
const CHOOSING = /^(?:min|max|first|last|previous|next|fillDown)$/;
/** Those that give a number in the unit of their values. */
const IN_UNIT = /^(?:sum|avg|median|quantile|runningSum|movingAvg)$/;
const ARITHMETIC = /^(?:round|Number|Math\.\w+)$/;
const GIVING: readonly (readonly [RegExp, FieldType])[] = [
  [/^year(?:Month|Quarter|Week)$/, 'period'],
  [/^(?:date|dateTime|today|addDays|addMonths)$/, 'date'],
  [/^(?:String|proper|path)$/, 'text'],
  [
    /^(?:count\w*|stddev|position|rank|bin|amount|hours?|year|quarter|month|day|weekday|workdays|\w+sBetween)$/,
    'number',
  ],
];

/** The traits of what lies at some keys of a shape. */
export function traitsAt(shape: Shape, keys: NameKeys): Traits {
  let [inner, at] = [shape, 0];
  for (let field; at < keys.length && (field = inner.fields.get(String(keys[at]))); at++)
    inner = field;
  if (at === keys.length && inner.traits) return inner.traits;
  const traits = eitherOf(
    inner.origins.slice(0, MOST_SOURCES).map(({ lookout, keys: above }): Traits => {
      const whole = [...above, ...keys.slice(at)];
      return (whole.length === 1 && lookout.cells) || { sources: [{ lookout, keys: whole }] };
    }),
  );
  const { declared } = inner;
  return at === keys.length && typeof declared === 'string'
    ? { ...traits, type: declared }
    : traits;
}

function ofCall(run: ReportRun, { name, items }: NodeOf<'call'>, input: Shape): Traits {
  if (getOwn(run.options.functions ?? {}, name)) return {};
  const given = items.map(({ value }) => traitsOf(run, value, input));
  const isTotal = Object.hasOwn(TOTALS, name);
  if (CHOOSING.test(name)) return { ...given[0], total: isTotal || given[0]?.total, isCell: false };
  if (IN_UNIT.test(name)) return { type: 'number', total: true, sources: given[0]?.sources };
  if (ARITHMETIC.test(name)) return { type: 'number', total: given.some(({ total }) => total) };
  return { type: GIVING.find(([names]) => names.test(name))?.[1], total: isTotal };
}

/** The traits of one of two values. A literal beside a field, as in `$.price ?? 0`, only stands in for it. */
function ofChoice(sides: readonly (readonly [Node, Traits])[]): Traits {
  const own = sides.filter(([node]) => node.type !== 'constant' && constantOf(node) === undefined);
  return eitherOf((own.length > 0 ? own : sides).map(([, traits]) => traits));
}

function ofBinary(node: NodeOf<'binary'>, left: Traits, right: Traits): Traits {
  const { operator } = node;
  if (/^(?:\?\?|\|\||&&)$/.test(operator))
    return ofChoice([
      [node.left, left],
      [node.right, right],
    ]);
  if (isCondition(node)) return { type: 'boolean' };
  if (operator === '+' && (left.type === 'text' || right.type === 'text')) return { type: 'text' };
  const isNumber = operator !== '+' || left.type === 'number' || right.type === 'number';
  return { type: isNumber ? 'number' : undefined, total: left.total === true || right.total };
}

function ofOperand(run: ReportRun, node: Node, input: Shape): Traits {
  switch (node.type) {
    case 'call':
      return ofCall(run, node, input);
    case 'template':
      return { type: 'text' };
    case 'constant': {
      const type = typeof node.value;
      return {
        type:
          type === 'string' ? 'text' : type === 'number' || type === 'boolean' ? type : undefined,
      };
    }
    case 'unary':
      if (node.operator === '!') return { type: 'boolean' };
      return node.operator === 'typeof'
        ? { type: 'text' }
        : { type: 'number', total: traitsOf(run, node.operand, input).total };
    case 'conditional':
      return ofChoice([node.yes, node.no].map((side) => [side, traitsOf(run, side, input)]));
    default:
      return {};
  }
}

/** The traits of a formula's value, for records of a shape. */
export function traitsOf(run: ReportRun, body: Node, input: Shape): Traits {
  const [operand, ...links] = chainOf(body) as [Node, ...Node[]];
  run.charge(4 + 4 * links.length);
  let [traits, at] = [ofOperand(run, operand, input), 0];
  if (operand.type === 'parameter') {
    const keys = [];
    for (const link of links) {
      if (link.type !== 'member' || !/^(constant|variable)$/.test(link.key.type)) break;
      at = keys.push(keyFrom(run, link.key));
    }
    traits = traitsAt(input, keys);
  }
  for (const link of links.slice(at)) {
    traits = link.type === 'binary' ? ofBinary(link, traits, traitsOf(run, link.right, input)) : {};
  }
  return traits;
}
