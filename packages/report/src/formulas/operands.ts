import { describe, isReference, parseExact, standsFor, timeOf } from '@mangler/core/internal';
import { Fault, toPrimitive, type Place } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';

/** What an operator does to two values. */
export type Operate = (a: unknown, b: unknown) => unknown;

export function isDate(value: unknown): boolean {
  return isReference(value) && timeOf(value) !== undefined;
}

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Whether a value is missing, or stands for one that is, as an invalid Date does. */
export function isEmpty(run: ReportRun, given: unknown): boolean {
  if (!isReference(given)) return run.isMissing(given);
  const value = standsFor(given);
  return run.isMissing(timeOf(value) ?? value);
}

/** The boolean that a value is, or as text spells in any case: `TRUE`, `no`. */
export function booleanIn(value: unknown): boolean | undefined {
  if (typeof value !== 'string') return typeof value === 'boolean' ? value : undefined;
  const word = value.length < 20 ? value.trim().toLowerCase() : '';
  if (word === 'true' || word === 'yes') return true;
  return word === 'false' || word === 'no' ? false : undefined;
}

/** What an operator sees of a value: a primitive or a Date. An invalid Date is missing. */
export function operandOf(run: ReportRun, given: unknown): unknown {
  if (!isReference(given)) return given;
  const value = standsFor(given);
  const time = timeOf(value);
  if (time === undefined) return toPrimitive(run, value);
  return Number.isNaN(time) ? null : value;
}

/** The number that a value is, or as text spells, exactly. */
export function numberIn(run: ReportRun, value: unknown): number | bigint | undefined {
  if (typeof value !== 'string') return isNumber(value) ? value : undefined;
  // Reading digits into a BigInt takes more than linear time.
  run.charge(1 + (value.length >> 3) + (value.length >> 6) ** 2);
  const number = parseExact(value);
  return Number.isNaN(number) ? undefined : number;
}

/** Refuses a whole number that a number cannot hold, as text or as a BigInt. */
export function checkDigits(run: ReportRun, value: unknown): void {
  const whole = typeof value === 'string' ? value.length >= 16 && numberIn(run, value) : value;
  if (typeof whole !== 'bigint' || Number.isSafeInteger(Number(whole))) return;
  const problem = `${describe(value)} has too many digits for a number, and would be rounded: keep it as text`;
  throw new Fault('argument', problem);
}

/** Makes the function that lets a result pass, unless it is `NaN` or infinite. */
export function finiteAt(
  run: ReportRun,
  place: Place,
  subject: string,
): (result: unknown, given?: unknown) => unknown {
  const cause = /^[/%]$/.test(subject) ? ', as when dividing by zero' : '';
  let isNoted = false;
  return (result, given) => {
    if (typeof result !== 'number' || Number.isFinite(result)) return result;
    if (isNoted) return null;
    isNoted = true;
    const example = given === undefined ? cause : ` for ${describe(given)}`;
    run.notes.add(
      'not-a-number',
      place,
      `${subject} gave no number${example}, so its result is missing`,
    );
    return null;
  };
}

export function dateAgainstText(text: unknown): Fault {
  const problem = `A Date cannot be compared with the text ${describe(text)}: write date(…) or dateTime(…) around the Date`;
  return new Fault('argument', problem);
}
