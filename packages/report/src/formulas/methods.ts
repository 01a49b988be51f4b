import { isArray } from '@mangler/core';
import { describe, isReference, standsFor } from '@mangler/core/internal';
import { Fault, type Language, type NodeOf } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { checkDatesEqual, isOneNumber, twoSpellings } from './equality.js';
import { finiteAt, isDate, numberIn } from './operands.js';

type Method = ReturnType<Language['method']>;

/** What to write for a method of Dates, by a part of its name. */
const FOR_DATE_METHODS: readonly (readonly [RegExp, string])[] = [
  [/Year/, 'year(…)'],
  [/Month/, 'month(…), which counts from 1'],
  [/Date$/, 'day(…)'],
  [/Day$/, 'weekday(…), which is 1 for Monday'],
  [/Hours/, 'hour(…)'],
  [/getTime$/, 'secondsBetween(…, …) or daysBetween(…, …)'],
  [/DateString/, 'date(…)'],
];

/** Refuses a list in which `wanted` was not found only because it is spelled in another way. */
function checkNotFound(
  run: ReportRun,
  list: readonly unknown[],
  wanted: unknown,
  name: string,
): void {
  if (run.isMissing(wanted)) return;
  const isNumeric = numberIn(run, wanted) !== undefined;
  run.charge(list.length >> 3);
  for (let at = 0; at < list.length; at++) {
    const item = list[at];
    if (typeof item === typeof wanted && typeof item !== 'object') continue;
    run.charge(1);
    if (run.isMissing(item)) continue;
    checkDatesEqual(item, wanted, name);
    if (isNumeric && isOneNumber(run, wanted, item)) throw twoSpellings(wanted, item, name);
  }
}

/** Refuses a list that was sorted by its letters, if that put numbers out of order. */
function checkSorted(run: ReportRun, sorted: readonly unknown[], name: string): void {
  for (let at = 1; at < sorted.length; at++) {
    const [a, b] = [numberIn(run, sorted[at - 1]), numberIn(run, sorted[at])];
    if (a === undefined || b === undefined || a <= b) continue;
    const problem = `${name}() goes by letters, and would put ${describe(sorted[at - 1])} before ${describe(sorted[at])}: write ${name}((a, b) => Number(a) - Number(b))`;
    throw new Fault('argument', problem);
  }
}

/** A method as JavaScript has it, less the ways in which it would make a report silently wrong. */
export function guardedMethod(run: ReportRun, node: NodeOf<'method'>, base: Language): Method {
  const { name, place } = node;
  if (/^(get|to)/.test(name) && name in Date.prototype && !(name in Object.prototype)) {
    const advice = FOR_DATE_METHODS.find(([part]) => part.test(name))?.[1] ?? 'dateTime(…)';
    throw Fault.syntax(`A report has functions for dates: for .${name}(), write ${advice}`, place);
  }
  const method = base.method(node);
  const finite = finiteAt(run, place, name);
  const isForNumbers = /^to(Fixed|Precision|Exponential)$/.test(name);
  const searches = /^(includes|indexOf|lastIndexOf)$/.test(name);
  const sortsByLetters = /^(sort|toSorted)$/.test(name) && node.items.length === 0;
  // Only the first argument of this one is text; the others may be left `undefined`.
  const textArguments = name === 'localeCompare' ? 1 : Infinity;

  return (_, given, args) => {
    const receiver = isReference(given) ? standsFor(given) : given;
    if (isDate(receiver)) run.checkDateAsText();
    if (typeof receiver === 'string' || typeof receiver === 'number') {
      if ((isForNumbers || typeof receiver === 'number') && run.isMissing(receiver)) return null;
      if (args.some((arg, at) => at < textArguments && (arg ?? null) === null)) return null;
    }
    if (typeof receiver === (isForNumbers ? 'string' : 'number') && !(name in Object.prototype)) {
      const problem = `${name} does not work on ${describe(receiver)}: write ${isForNumbers ? 'Number' : 'String'}(…).${name}(…)`;
      throw new Fault('argument', problem);
    }
    const result = method(run, given, args, name);
    if (!isArray(receiver)) return finite(result);
    if (searches && (result === false || result === -1) && args.length === 1) {
      checkNotFound(run, receiver, standsFor(args[0]), name);
    }
    if (sortsByLetters) checkSorted(run, result as unknown[], name);
    return result;
  };
}
