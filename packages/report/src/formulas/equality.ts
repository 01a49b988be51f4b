import { isObject } from '@mangler/core';
import { describe, isReference, standsFor } from '@mangler/core/internal';
import { constantOf, Fault, type NodeOf } from '@mangler/expr/internal';
import { watchDates } from '../notes/order-watch.js';
import type { ReportRun } from '../report-run.js';
import { dateAgainstText, isDate, numberIn, operandOf, type Operate } from './operands.js';
import { compareExactly } from './ordering.js';

/** The fault for two values that are one number, and that would be found unequal. */
export function twoSpellings(a: unknown, b: unknown, how: string): Fault {
  const forCodes = typeof a === typeof b ? 'write ===' : 'write String(…) around both, with ===';
  const problem = `${describe(a)} and ${describe(b)} are the same number, which ${how} would find unequal: write Number(…) around them, or if they are codes, ${forCodes}`;
  return new Fault('argument', problem);
}

/** Whether two values are, or spell, one number. */
export function isOneNumber(run: ReportRun, a: unknown, b: unknown): boolean {
  const y = numberIn(run, b);
  return y !== undefined && numberIn(run, a) == y;
}

/** Refuses a Date beside text or another Date, which JavaScript finds unequal whatever they say. */
export function checkDatesEqual(a: unknown, b: unknown, how: string): void {
  if (!isDate(a) && !isDate(b)) return;
  if (typeof a === 'string' || typeof b === 'string') throw dateAgainstText(isDate(a) ? b : a);
  const problem = `${how} cannot compare Dates: write date(…) around each for the same day, or dateTime(…) for the same second`;
  throw new Fault('argument', problem);
}

/** Makes the check for a place that only ever compares values of different kinds. */
function watchKinds(
  run: ReportRun,
  { place }: NodeOf<'binary'>,
): (a: unknown, b: unknown, isEqual: boolean) => void {
  const kindOf = (value: unknown): string =>
    !isReference(value) || isDate(value)
      ? run.order.keyOf(value).kind
      : isObject(value)
        ? 'other'
        : 'array';
  let example: string | undefined;
  let couldBeEqual = false;
  run.notes.atEnd(() => {
    if (couldBeEqual || example === undefined) return;
    const problem = `This compared different kinds of value every time, such as ${example}, which are never equal. Write the value as the data has it`;
    run.notes.add('never-equal', place, problem);
  });
  return (a, b, isEqual) => {
    if (couldBeEqual || run.isMissing(a) || run.isMissing(b)) return;
    couldBeEqual = isEqual || kindOf(a) === kindOf(b);
    example ??= `${describe(a)} and ${describe(b)}`;
  };
}

/** `==`, `!=`, `===` or `!==`. */
export function equality(run: ReportRun, node: NodeOf<'binary'>, inJavaScript: Operate): Operate {
  const { operator, place } = node;
  const [isStrict, whenEqual] = [operator.length === 3, operator[0] === '='];
  const asksForBlank = [node.left, node.right].some((side) => constantOf(side) === '');
  const checkDates = watchDates(run, place, '==');
  const seeKinds = watchKinds(run, node);

  function compare(a: unknown, b: unknown): unknown {
    if (a === null || a === undefined || b === null || b === undefined) return inJavaScript(a, b);
    if (typeof a === 'string' && typeof b === 'string') {
      const result = inJavaScript(a, b);
      if (result === whenEqual) return result;
      if (!isStrict && isOneNumber(run, a, b)) throw twoSpellings(a, b, operator);
      checkDates(a, b);
      return result;
    }
    const isBlank = run.isMissing(a) || run.isMissing(b);
    if (!isBlank) checkDatesEqual(a, b, operator);
    else if (isDate(a) || isDate(b)) return !whenEqual;
    if (typeof a === typeof b) return inJavaScript(a, b);
    if (isStrict) {
      if (isOneNumber(run, a, b)) throw twoSpellings(a, b, operator);
      return inJavaScript(a, b);
    }
    const [left, right] = [operandOf(run, a), operandOf(run, b)];
    if (typeof left === typeof right) return inJavaScript(a, b);
    const isBlankText = (value: unknown): boolean =>
      typeof value === 'string' && run.isMissing(value);
    if (isBlankText(left) || isBlankText(right)) return asksForBlank ? inJavaScript(a, b) : null;
    const [x, y] = [numberIn(run, left), numberIn(run, right)];
    if (x === undefined || y === undefined) return inJavaScript(a, b);
    return compareExactly(inJavaScript, [left, right], [x, y]);
  }

  return (left, right) => {
    const a = typeof left === 'object' ? standsFor(left) : left;
    const b = typeof right === 'object' ? standsFor(right) : right;
    const result = compare(a, b);
    seeKinds(a, b, result === whenEqual);
    return result;
  };
}
