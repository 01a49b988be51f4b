import { describe, standsFor } from '@mangler/core/internal';
import { Fault, type NodeOf } from '@mangler/expr/internal';
import { watchDates } from '../notes/order-watch.js';
import type { ReportRun } from '../report-run.js';
import { dateAgainstText, isDate, numberIn, operandOf, type Operate } from './operands.js';

/**
 * Compares a number with text that spells one. JavaScript rounds long text, and finds no order
 * between a BigInt and a fraction in text; where that changes the answer, there is none.
 */
export function compareExactly(
  inJavaScript: Operate,
  [a, b]: readonly [unknown, unknown],
  [x, y]: readonly [unknown, unknown],
): unknown {
  const result = inJavaScript(a, b);
  if (typeof x === typeof y && typeof x === 'number') return result;
  if (result === inJavaScript(x, y)) return result;
  const problem = `${describe(a)} and ${describe(b)} cannot be compared exactly, as one has too many digits: write String(…) around both, or Number(…) if they may be rounded`;
  throw new Fault('argument', problem);
}

/** `<`, `<=`, `>` or `>=`. A missing value is in no order. */
export function ordering(run: ReportRun, node: NodeOf<'binary'>, inJavaScript: Operate): Operate {
  const { operator, place } = node;
  const checkDates = watchDates(run, place, operator as '<');
  return (left, right) => {
    const [a, b] = [operandOf(run, left), operandOf(run, right)];
    if (run.isMissing(a) || run.isMissing(b)) return null;
    if (typeof a !== 'string' && typeof b !== 'string') return inJavaScript(a, b);
    const [x, y] = [numberIn(run, a), numberIn(run, b)];

    if (typeof a === 'string' && typeof b === 'string') {
      if (x !== undefined && y !== undefined) {
        const problem = `${describe(a)} ${operator} ${describe(b)} would compare two texts by their letters, though both spell numbers: write Number(…) around them`;
        throw new Fault('argument', problem);
      }
      checkDates(a, b);
      return inJavaScript(a, b);
    }
    const [text, spelled, other] = typeof a === 'string' ? [a, x, b] : [b, y, a];
    if (isDate(other)) throw dateAgainstText(text);
    if (spelled === undefined) {
      const given = typeof a === 'string' ? left : right;
      if (typeof standsFor(given) !== 'string') {
        const problem = `${operator} cannot compare ${describe(given)} with ${describe(other)}: use a field or an item of it, or its .length`;
        throw new Fault('argument', problem);
      }
      const problem = `${describe(text)} spells no number, so ${operator} cannot compare it with ${describe(other)}: write a number with no commas or units, or Number(…) around it to count such text as missing`;
      throw new Fault('argument', problem);
    }
    return compareExactly(inJavaScript, [a, b], [x ?? a, y ?? b]);
  };
}
