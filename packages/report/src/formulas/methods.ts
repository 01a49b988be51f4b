import { isArray } from '@mangler/core';
import { describe, isReference, standsFor } from '@mangler/core/internal';
import { Fault, meantNames, type Language, type NodeOf } from '@mangler/expr/internal';
import { round } from '../functions/rounding.js';
import type { ReportRun } from '../report-run.js';
import { respelled, sortedList } from './list-methods.js';
import { checkCanBeFound } from './never-equal.js';
import { toNumber } from './number-functions.js';
import { finiteAt, isDate, numberIn } from './operands.js';
import { truthOf } from './truth.js';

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

/** Refuses a method of Dates, and a slip for one. */
function checkNotForDates({ name, place }: NodeOf<'method'>): void {
  if (!/^(get|to)/i.test(name) || name in Object.prototype) return;
  const names = Object.getOwnPropertyNames(Date.prototype).filter((one) => !one.startsWith('set'));
  const [meant] = meantNames(name, names);
  if (meant === undefined || meant in Object.prototype) return;
  const advice = FOR_DATE_METHODS.find(([part]) => part.test(meant))?.[1] ?? 'dateTime(…)';
  throw Fault.syntax(`A report has functions for dates: for .${name}(), write ${advice}`, place);
}

/** A method of numbers, which also works on text that spells one. */
function numberMethod(run: ReportRun, { name }: NodeOf<'method'>, method: Method): Method {
  const isOnlyForNumbers = !(name in Object.prototype);
  return (_, given, args) => {
    const receiver = standsFor(given);
    if (isDate(receiver)) run.checkDateAsText();
    if (typeof receiver !== 'number' && typeof receiver !== 'string')
      return method(run, given, args, name);
    const spelled = numberIn(run, receiver);
    if (typeof receiver === 'string' && !isOnlyForNumbers && spelled === undefined) return receiver;
    if (run.isMissing(receiver) || args.some((arg) => arg === null)) return null;
    if (name === 'toLocaleString') return method(run, spelled, args, name);
    let number = toNumber(run, name, receiver);
    const places = name === 'toFixed' ? Number(numberIn(run, args[0] ?? 0)) : NaN;
    // JavaScript rounds the binary value, and makes "1.00" of 1.005.
    if (Number.isInteger(places) && Number.isFinite(number)) number = round(number, places);
    return method(run, number, args, name);
  };
}

/** What a method does to a list, where that is not what it does in JavaScript. */
function onList(run: ReportRun, { name, items }: NodeOf<'method'>, method: Method): Method {
  if (/^(sort|toSorted)$/.test(name) && items.length === 0) {
    return (_, list) => sortedList(run, list as unknown[]);
  }
  if (/^(includes|indexOf|lastIndexOf)$/.test(name)) {
    return (_, list, args) => {
      const result = method(run, list, args, name);
      if (result === true) return result;
      // `indexOf` never finds NaN, which is missing as `null` is.
      const wanted = Number.isNaN(args[0]) ? null : args[0];
      const copy = respelled(run, list as unknown[], wanted, name);
      return copy ? method(run, copy, [wanted, ...args.slice(1)], name) : result;
    };
  }
  if (!/^(every|some|filter|find\w*)$/.test(name)) return method;
  return (_, list, [test]) => {
    const holds = (...args: unknown[]): boolean =>
      truthOf(run, (test as (...args: unknown[]) => unknown)(...args));
    return method(run, list, [typeof test === 'function' ? holds : test], name);
  };
}

/** A method as JavaScript has it, less the ways in which it would make a report silently wrong. */
export function guardedMethod(run: ReportRun, node: NodeOf<'method'>, base: Language): Method {
  const { name, place } = node;
  checkNotForDates(node);
  const method = base.method(node);
  const takesRadix = name === 'toString' && node.items.length > 0;
  if (takesRadix || /^to(Fixed|Precision|Exponential|LocaleString)$/.test(name)) {
    return numberMethod(run, node, method);
  }
  if (/^(includes|indexOf|lastIndexOf|startsWith|endsWith)$/.test(name)) checkCanBeFound(run, node);
  const listMethod = onList(run, node, method);
  const finite = finiteAt(run, place, name);
  // Only the first argument of this one is text; the others may be left `undefined`.
  const textArguments = name === 'localeCompare' ? 1 : Infinity;

  return (_, given, args) => {
    const receiver = isReference(given) ? standsFor(given) : given;
    if (isArray(receiver)) return listMethod(run, receiver, args, name);
    if (isDate(receiver)) run.checkDateAsText();
    if (typeof receiver === 'string' || typeof receiver === 'number') {
      if (Number.isNaN(receiver)) return null;
      if (args.some((arg, at) => at < textArguments && (arg ?? null) === null)) return null;
    }
    if (typeof receiver === 'number' && name !== 'toString') {
      const problem = `${name} does not work on ${describe(receiver)}: write String(…).${name}(…)`;
      throw new Fault('argument', problem);
    }
    return finite(method(run, given, args, name));
  };
}
