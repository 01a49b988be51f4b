// The commonest `pick` holds fields between numbers, as `$.a > 1 && $.b < {{most}}` does. It has a loop
// of its own, which calls nothing for a record whose numbers are clearly in or out.
import { isLiteral } from '@mangler/core/internal';
import { constantOf, type Bound, type Node } from '@mangler/expr/internal';
import type { Context, Stage } from '@mangler/script/internal';
import { fieldOf } from '../formulas/field.js';

/** As the compiler charges for a comparison of a field, with the `&&` before it. */
const STEPS_PER_RANGE = 6;

interface Range {
  readonly field: string;
  readonly low: number;
  readonly high: number;
}

function rangeOf(node: Node, variables: readonly unknown[]): Range | undefined {
  if (node.type !== 'binary' || !/^[<>]=?$/.test(node.operator)) return undefined;
  const { left, right, operator } = node;
  const field = fieldOf(left);
  const bound = right.type === 'variable' ? variables[right.index] : constantOf(right);
  if (field === undefined || typeof bound !== 'number') return undefined;
  return operator[0] === '<'
    ? { field, low: -Infinity, high: bound }
    : { field, low: bound, high: Infinity };
}

function rangesOf(body: Node, variables: readonly unknown[]): Range[] | undefined {
  const parts: Node[] = [];
  let node = body;
  for (; node.type === 'binary' && node.operator === '&&'; node = node.left) parts.push(node.right);
  const ranges = [node, ...parts.reverse()].map((part) => rangeOf(part, variables));
  return ranges.includes(undefined) ? undefined : (ranges as Range[]);
}

/** Whether a record lies in all the ranges, or `undefined` if that takes a closer look. */
function isWithin(record: unknown, ranges: readonly Range[]): boolean | undefined {
  if (!isLiteral(record)) return undefined;
  for (let at = 0; at < ranges.length; at++) {
    const { field, low, high } = ranges[at]!;
    const value = record[field];
    if (typeof value !== 'number') return undefined;
    if (!(value > low && value < high)) return value < low || value > high ? false : undefined;
  }
  return true;
}

/** The stage of `pick`, if its formula is of that kind. `test` is the formula, bound. */
export function pickBetween(context: Context, body: Node, test: Bound): Stage | undefined {
  const { run } = context;
  const ranges = rangesOf(body, run.variables);
  if (!ranges) return undefined;
  return {
    feed(batch) {
      run.charge(STEPS_PER_RANGE * ranges.length * batch.length);
      // Cutting a long array is cheaper than growing a short one.
      const kept = new Array<unknown>(batch.length);
      let count = 0;
      for (let index = 0; index < batch.length; index++) {
        const record = batch[index];
        context.record++;
        if (isWithin(record, ranges) ?? test(record)) kept[count++] = record;
      }
      kept.length = count;
      return kept;
    },
  };
}
