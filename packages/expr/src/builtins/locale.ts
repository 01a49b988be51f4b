import { isArray } from '@mangler/core';
import { isReference, timeOf } from '@mangler/core/internal';
import type { Run } from '../runtime/budget.js';
import { joinArray, standIn, toPrimitive, toText } from '../runtime/convert.js';
import { engine, Fault } from '../runtime/fault.js';
import { copyElements, keysOf, readMember } from '../runtime/members.js';

type Settings = Record<string, unknown>;

const MAX_FORMATTERS = 200;

/** Pays for Unicode's ordering of accents, which takes the square of their number in a row. */
export function chargeAccents(run: Run, text: string): void {
  run.charge(text.length >> 2);
  if (text.length < 64) return;
  for (const [accents] of text.matchAll(/[\p{M}\uff9e\uff9f]+/gu)) {
    run.charge(2 + Math.floor(accents.length ** 2 / 8));
  }
}

/**
 * The formatter for the locales and options in `args`. Making one takes as long as using it a
 * hundred times, so a run keeps them, and pays once for each.
 */
function formatter<Formatter>(
  run: Run,
  name: string,
  [locales, options]: readonly unknown[],
  create: (locales: string[], settings: Settings) => Formatter,
): Formatter {
  if (locales === null || options === null)
    throw Fault.wrongKind(name, 'a locale or undefined', null);
  const list = isArray(locales)
    ? copyElements(run, locales)
    : locales === undefined
      ? []
      : [locales];
  const tags = list.map((tag) => toText(run, tag));
  const settings = Object.create(null) as Settings;
  for (const key of isReference(options) ? keysOf(run, options) : []) {
    run.chargeText(key);
    settings[key] = toPrimitive(run, readMember(run, options, key));
  }
  const id = name + engine(() => JSON.stringify([tags, settings]));
  const formatters = (run.formatters ??= new Map());
  if (!formatters.has(id)) {
    run.charge(10_000 + id.length ** 2);
    if (formatters.size >= MAX_FORMATTERS) formatters.clear();
    formatters.set(
      id,
      engine(() => create(tags, settings)),
    );
  }
  return formatters.get(id) as Formatter;
}

/** As `text.localeCompare(...args)`. */
export function localeCompare(run: Run, text: string, args: readonly unknown[]): number {
  const other = toText(run, args[0]);
  chargeAccents(run, text);
  chargeAccents(run, other);
  if (args.length < 2) return text.localeCompare(other);
  return formatter(run, 'localeCompare', args.slice(1), (locales, settings) => {
    return new Intl.Collator(locales, settings);
  }).compare(text, other);
}

/** As a Date's `toLocaleString`, `toLocaleDateString` or `toLocaleTimeString`. */
export function formatDate(run: Run, time: number, args: readonly unknown[], name: string): string {
  run.checkDateAsText();
  run.charge(60);
  // With no arguments the engine keeps a formatter itself.
  if (args.length === 0 || Number.isNaN(time)) return new Date(time)[name as 'toLocaleString']();
  const { format, steps } = formatter(run, name, args, (locales, settings) => {
    // The method refuses some settings that the formatter accepts.
    new Date(0)[name as 'toLocaleString'](locales, settings);
    const date = name.includes('Time') ? [] : ['year', 'month', 'day', 'weekday'];
    const clock = name.includes('Date')
      ? []
      : ['hour', 'minute', 'second', 'dayPeriod', 'fractionalSecondDigits'];
    if ([...date, ...clock, 'dateStyle', 'timeStyle'].every((key) => settings[key] === undefined)) {
      for (const key of [...date.slice(0, 3), ...clock.slice(0, 3)]) settings[key] = 'numeric';
    }
    const format = new Intl.DateTimeFormat(locales, settings);
    // Some other calendars work out the positions of the sun and moon for each date.
    return { format, steps: format.resolvedOptions().calendar === 'gregory' ? 0 : 900 };
  });
  run.charge(steps);
  return format.format(time);
}

/** As `value.toLocaleString(...args)`. */
export function toLocaleText(run: Run, given: unknown, args: readonly unknown[]): string {
  const value = standIn(run, given);
  if (isArray(value)) return joinArray(run, value, ',', (_, item) => toLocaleText(run, item, args));
  if (typeof value === 'number' || typeof value === 'bigint') {
    const size = Math.abs(Number(toPrimitive(run, value)));
    run.charge(size > 1e21 ? 300 : 30);
    if (args.length === 0) return value.toLocaleString();
    return formatter(run, 'a number', args, (locales, settings) => {
      return new Intl.NumberFormat(locales, settings);
    }).format(value);
  }
  const time = timeOf(value);
  return time === undefined ? toText(run, value) : formatDate(run, time, args, 'toLocaleString');
}
