import { getOwn } from '@mangler/core/internal';
import { constantOf, placed, Fault, type Language, type NodeOf } from '@mangler/expr/internal';
import { DATE_FUNCTIONS } from '../dates/date-functions.js';
import { bin, round } from '../functions/rounding.js';
import type { ReportRun } from '../report-run.js';
import { isTotalOrWindow, TOTALS, WINDOWS } from '../totals/names.js';
import { checkArithmetic } from './arithmetic.js';
import { checkDigits, finiteAt, operandOf } from './operands.js';

type Named = NodeOf<'call' | 'global'>;
type Global = NonNullable<ReturnType<Language['function']>>;

/** What spreadsheets and databases call our functions, in lower case. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  average: 'avg(…)',
  mean: 'avg(…)',
  total: 'sum(…)',
  counta: 'count(…)',
  sumif: 'sum($.price > 5 ? $.price : null)',
  stdev: 'stddev(…)',
  percentile: 'quantile(…, 0.9)',
  lag: 'previous(…)',
  lead: 'next(…)',
  row_number: 'position()',
  now: 'today()',
  if: '$.price > 5 ? "dear" : "cheap"',
  and: '$.a > 1 && $.b > 1',
  or: '$.a > 1 || $.b > 1',
  isblank: '$.a == null || $.a === ""',
  concatenate: '$.a + " " + $.b',
  coalesce: '$.a ?? $.b',
  len: '$.name.length',
  upper: '$.name.toUpperCase()',
  lower: '$.name.toLowerCase()',
};

function checkArguments(node: Named, least: number, most: number, usage: string): void {
  if (node.type !== 'call' || node.items.some(({ spread }) => spread)) return;
  const { length } = node.items;
  if (length >= least && length <= most) return;
  const problem = `${node.name} has too ${length < least ? 'little' : 'much'} in its parentheses: write it as in ${usage}`;
  throw Fault.syntax(problem, node.place);
}

/** As a callback, a function of ours takes the element alone, and not its index too. */
function secondOf(node: Named, args: readonly unknown[]): unknown {
  return node.type === 'call' ? args[1] : undefined;
}

function dateFunction(run: ReportRun, node: Named): Global {
  const definition = DATE_FUNCTIONS[node.name]!;
  checkArguments(node, definition.least, definition.most, definition.usage);
  try {
    if (node.type === 'call') definition.check?.(node.items.map(({ value }) => constantOf(value)));
  } catch (error) {
    throw placed(error, node.place);
  }
  const { calendar } = run;
  return (_, args) => definition.call(calendar, args[0], secondOf(node, args));
}

function roundingFunction(run: ReportRun, node: Named): Global {
  const { name } = node;
  const isRound = name === 'round';
  checkArguments(node, isRound ? 1 : 2, 2, isRound ? 'round($.price, 2)' : 'bin($.age, 10)');
  const finite = finiteAt(run, node.place, name);
  const toNumber = (given: unknown): number => {
    if (typeof given === 'number') return given;
    const operand = operandOf(run, given);
    if (run.isMissing(operand)) return NaN;
    checkArithmetic(run, name, operand, given);
    if (typeof operand === 'bigint') checkDigits(run, String(operand));
    return Number(operand);
  };
  return (_, args) => {
    run.charge(10);
    const number = toNumber(args[0]);
    const second = node.type === 'call' && args.length > 1 ? toNumber(args[1]) : 0;
    if (Number.isNaN(number) || Number.isNaN(second)) return null;
    return finite(Number.isFinite(number) ? (isRound ? round : bin)(number, second) : number);
  };
}

/** A function of JavaScript's that makes a number. It gives `null` for a missing value. */
function numberFunction(run: ReportRun, node: Named, inJavaScript: Global): Global {
  const { name } = node;
  const math = name.startsWith('Math.') && (Reflect.get(Math, name.slice(5)) as () => number);
  const used = !math ? 1 : /max|min|hypot/.test(name) ? Infinity : math.length;
  const finite = finiteAt(run, node.place, name);
  return (_, args) => {
    for (let at = 0; at < args.length && at < used; at++) {
      const operand = operandOf(run, args[at]);
      if (run.isMissing(operand)) return null;
      if (name !== 'parseFloat') checkDigits(run, operand);
    }
    return finite(inJavaScript(run, args), args[0]);
  };
}

function checkAllowed({ name, place, type }: Named): void {
  let problem: string | undefined;
  if (/^(new )?Date\b/.test(name)) {
    const advice = name === 'Date.now' ? 'today()' : 'date(…), year(…), today() or another of them';
    problem = `A report has functions for dates, which do not depend on the machine: for ${name}, write ${advice}`;
  } else if (/^(isNaN|isFinite|Number\.isNaN)$/.test(name)) {
    problem = `A report has no NaN, so it has no ${name}: to ask whether x is no number, write Number(x) == null`;
  } else if (type === 'global' && isTotalOrWindow(name)) {
    problem = `${name} needs parentheses, as in ${TOTALS[name] ?? WINDOWS[name]}; for a field, write $.${name}`;
  }
  if (problem) throw Fault.syntax(problem, place);
}

/** The function that a call or a callback names. The host's come first. */
export function functionNamed(run: ReportRun, node: Named, base: Language): Global | undefined {
  const { name } = node;
  const inJavaScript = base.function(node);
  if (getOwn(run.options.functions ?? {}, name)) return inJavaScript;
  checkAllowed(node);
  if (Object.hasOwn(DATE_FUNCTIONS, name)) return dateFunction(run, node);
  if (name === 'round' || name === 'bin') return roundingFunction(run, node);
  if (!inJavaScript) return undefined;
  if (/^(Math\.|Number$|parse)/.test(name)) return numberFunction(run, node, inJavaScript);
  if (name !== 'String') return inJavaScript;
  return (_, args) => {
    const value = args.length > 0 ? operandOf(run, args[0]) : '';
    return typeof value !== 'string' && run.isMissing(value) ? null : inJavaScript(run, [value]);
  };
}

/** The message for a name that is no function. */
export function unknownFunction(name: string, base: Language): string {
  const meant = getOwn(OTHER_NAMES, name.toLowerCase()) as string | undefined;
  if (meant) return `There is no function "${name}": write ${meant}`;
  const ours = [...Object.keys({ ...TOTALS, ...WINDOWS, ...DATE_FUNCTIONS }), 'round', 'bin'];
  return base.unknownFunction(name, ours);
}
