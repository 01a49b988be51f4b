import { isArray } from '@mangler/core';
import { describe, isReference, standsFor } from '@mangler/core/internal';
import { Fault, type NodeOf } from '@mangler/expr/internal';
import { besideText } from '../dates/date-as-text.js';
import { AMOUNT_STEPS, amountsIn } from '../functions/amount.js';
import type { ReportRun } from '../report-run.js';
import { callForText } from './mistakes.js';
import { checkCanBeEqual } from './never-equal.js';
import {
  booleanIn,
  dateAgainstText,
  isDate,
  isEmpty,
  numberIn,
  operandOf,
  type Operate,
} from './operands.js';
import { TextComparison } from './text-comparison.js';

/** The fault for two values that are one number, and that would be found unequal. */
function twoSpellings(a: unknown, b: unknown, how: string): Fault {
  const forCodes = typeof a === typeof b ? 'write ===' : 'write String(…) around both, with ===';
  const problem = `${describe(a)} and ${describe(b)} are the same number, which ${how} would find unequal: write Number(…) around them, or if they are codes, ${forCodes}`;
  return new Fault('argument', problem);
}

/** Whether two values are, or spell, one number. */
function isOneNumber(run: ReportRun, a: unknown, b: unknown): boolean {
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

/** Refuses an amount, such as `"$5"`, beside the number that it stands for. */
function checkNotAmount(run: ReportRun, text: string, number: unknown): void {
  if (!/\d/.test(text)) return;
  run.charge(AMOUNT_STEPS);
  if (!amountsIn(text).some(({ value }) => value == number)) return;
  const problem = `${describe(text)} is text, which would be found unequal to ${describe(number)}: write ${callForText(text)}`;
  throw new Fault('argument', problem);
}

/** Refuses a list of several items beside one of them. Making text of the list has paid for the search. */
function checkNotItem(list: unknown, item: unknown, how: string): void {
  if (!isArray(list) || list.length < 2 || !Array.prototype.includes.call(list, item)) return;
  const problem = `${how} would find a list unequal to its item ${describe(item)}: to ask whether it has that, write ….includes(${describe(item)})`;
  throw new Fault('argument', problem);
}

/**
 * Whether two primitives of different types are equal, by what text spells. It is `undefined` for kinds
 * that never are, such as a number and a word.
 */
export function spellSame(run: ReportRun, a: unknown, b: unknown): boolean | undefined {
  if (typeof b === 'string') [a, b] = [b, a];
  if (typeof a !== 'string') return a == b;
  const spelled = (typeof b === 'boolean' ? booleanIn(a) : undefined) ?? numberIn(run, a);
  if (spelled !== undefined) return spelled == b;
  if (typeof b === 'number') checkNotAmount(run, a, b);
  return undefined;
}

/** `==`, `!=`, `===` or `!==`. The first two take all missing values for one. */
export function equality(run: ReportRun, node: NodeOf<'binary'>, isSample: boolean): Operate {
  const { operator, place } = node;
  checkCanBeEqual(run, node.left, node.right, node);
  const [isStrict, whenEqual] = [operator.length === 3, operator[0] === '='];
  const texts = new TextComparison(run, node);
  let couldBeEqual = isSample;
  let example: string | undefined;
  run.learnings.push({
    partial: () => [couldBeEqual, example],
    merge([could, later]: [boolean, string | undefined]) {
      couldBeEqual ||= could;
      example ??= later;
    },
  });
  run.notes.atEnd(() => {
    if (couldBeEqual || example === undefined) return;
    const problem = `This compared different kinds of value every time, such as ${example}, which are never equal. Write the value as the data has it`;
    run.notes.add('never-equal', place, problem);
  });

  function compareTexts(a: string, b: string): boolean | undefined {
    run.charge((a.length + b.length) >> 6);
    if (a === b) return true;
    if (!isStrict && isOneNumber(run, a, b)) throw twoSpellings(a, b, operator);
    if (texts.areEqual(a, b)) return true;
    const isOneKind =
      couldBeEqual || (numberIn(run, a) === undefined) === (numberIn(run, b) === undefined);
    return isOneKind ? false : undefined;
  }

  /** For two values that are present. It is `undefined` for kinds that are never equal. */
  function compare(a: unknown, b: unknown): boolean | undefined {
    if (typeof a === 'string' && typeof b === 'string') return compareTexts(a, b);
    checkDatesEqual(a, b, operator);
    if (typeof a === typeof b)
      return isReference(a) && isArray(a) !== isArray(b) ? undefined : a === b;
    if (isStrict) {
      if (isOneNumber(run, a, b)) throw twoSpellings(a, b, operator);
      return undefined;
    }
    const [left, right] = [operandOf(run, a), operandOf(run, b)];
    checkNotItem(a, b, operator);
    checkNotItem(b, a, operator);
    const isSame = typeof left === typeof right ? left === right : spellSame(run, left, right);
    return isReference(a) || isReference(b) ? isSame || undefined : isSame;
  }

  return (left, right) => {
    const a = typeof left === 'object' ? besideText(run.calendar, standsFor(left), right) : left;
    const b = typeof right === 'object' ? besideText(run.calendar, standsFor(right), left) : right;
    const [hasNoLeft, hasNoRight] = [isEmpty(run, a), isEmpty(run, b)];
    if (hasNoLeft || hasNoRight) {
      if (typeof a === 'string' && hasNoLeft) run.chargeText(a);
      return (isStrict ? a === b : hasNoLeft && hasNoRight) === whenEqual;
    }
    const isEqual = compare(a, b);
    if (isEqual !== undefined) couldBeEqual = true;
    else example ??= `${describe(a)} and ${describe(b)}`;
    return (isEqual === true) === whenEqual;
  };
}
