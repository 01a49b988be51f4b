// Without generated code, each closure that is called costs more than the work in it. So the two
// commonest formulas are each one closure, which leaves all but plain values to the general one.
import { intern, isLiteral } from '@mangler/core/internal';
import { constantOf, type Bound, type Node } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';

/** As the compiler charges for `$.name`, and for a comparison of it with the `&&` before. */
const STEPS_PER_FIELD = 3;
const STEPS_PER_BOUND = 6;
const MAX_BOUNDS = 8;

interface Limit {
  readonly field: string;
  readonly isUpper: boolean;
  readonly bound: number;
}

/** The name in `$.name`, unless a plain object could inherit it. */
function fieldOf(node: Node): string | undefined {
  if (node.type !== 'member' || node.left.type !== 'parameter') return undefined;
  const name = constantOf(node.key);
  return typeof name === 'string' && !(name in Object.prototype) ? intern(name) : undefined;
}

function limitOf(node: Node, run: ReportRun): Limit | undefined {
  if (node.type !== 'binary' || !/^[<>]=?$/.test(node.operator)) return undefined;
  const { left, right } = node;
  const field = fieldOf(left);
  const bound = right.type === 'variable' ? run.variables[right.index] : constantOf(right);
  if (field === undefined || typeof bound !== 'number') return undefined;
  return { field, isUpper: node.operator[0] === '<', bound };
}

/** The parts of `$.a > 1 && $.b < 2`. */
function limitsOf(body: Node, run: ReportRun): Limit[] | undefined {
  const parts: Node[] = [];
  let node = body;
  for (; node.type === 'binary' && node.operator === '&&'; node = node.left) {
    if (parts.unshift(node.right) >= MAX_BOUNDS) return undefined;
  }
  const limits = [node, ...parts].map((part) => limitOf(part, run));
  return limits.includes(undefined) ? undefined : (limits as Limit[]);
}

/** A quicker way to what `general` gives, if the formula is a field or holds fields between numbers. */
export function shortcutFor(body: Node, run: ReportRun, general: Bound): Bound | undefined {
  const field = fieldOf(body);
  if (field !== undefined) {
    return (record) => {
      if (!run.isPlain(record)) return general(record);
      run.charge(STEPS_PER_FIELD);
      const value = record[field];
      return typeof value === 'function' ? undefined : value;
    };
  }
  const limits = limitsOf(body, run);
  if (!limits) return undefined;
  const steps = limits.length * STEPS_PER_BOUND;
  return (record) => {
    if (!isLiteral(record)) return general(record);
    run.charge(steps);
    for (let at = 0; at < limits.length; at++) {
      const { field, isUpper, bound } = limits[at]!;
      const value = record[field];
      if (typeof value !== 'number') return general(record);
      if (isUpper ? value < bound : value > bound) continue;
      return (isUpper ? value > bound : value < bound) ? false : general(record);
    }
    return true;
  };
}
