import {
  describe,
  monthNamed,
  NO_SUCH_TIME,
  parseDecimal,
  splitYearLast,
  type Written,
} from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';

/** The fault for a value that is no date, or none without a pattern. */
export function notADate(value: unknown): Fault {
  return new Fault('argument', `${describe(value)} ${explain(value)}`);
}

/** The calls that read a date that needs a pattern, less any by which it would be no date. */
export function callsForDate(written: string): string | undefined {
  const text = written.trim();
  const [, word = '', gap] = /^([a-z]{3,9})([-/ ]|\.? ?')\d\d$/i.exec(text) ?? [];
  if (monthNamed(word) > 0) return `date(…, "MMM${gap}YY")`;
  const [, mark] = /^\d\d?([-/.])\d{4}$/.exec(text) ?? [];
  if (mark) return `date(…, "MM${mark}YYYY")`;
  const parts = splitYearLast(text);
  if (!parts) return undefined;
  const { first, second, separator, year } = parts;
  const call = (...fields: string[]): string =>
    `date(…, "${[...fields, 'Y'.repeat(year.length)].join(separator)}")`;
  const calls = [
    second <= 12 && `${call('DD', 'MM')} if the day comes first`,
    first <= 12 && `${call('MM', 'DD')} if the month comes first`,
    year.length === 2 &&
      /^\d\d/.test(text) &&
      second <= 12 &&
      +year <= 31 &&
      `date(…, "YY${separator}MM${separator}DD") if the year comes first`,
  ];
  return calls.filter(Boolean).join(', or ') || undefined;
}

function explain(value: unknown): string {
  const isText = typeof value === 'string';
  if (
    typeof value === 'number' ||
    typeof value === 'bigint' ||
    (isText && parseDecimal(value) > -Infinity)
  ) {
    return 'is a number, which could mean several dates. Say what it counts, as in date(…, "seconds"), or "milliseconds", "microseconds" or "spreadsheet"; or give a pattern for its digits, such as "YYYYMMDD"';
  }
  const calls = isText ? callsForDate(value) : undefined;
  if (calls)
    return `does not say which of its parts is which, so it needs a pattern: write ${calls}`;
  if (isText && /\d:\d\d\s*(?![AP]M|UTC|GMT)[A-Z]{3,5}\s*$/.test(value.slice(-20))) {
    return 'ends in the short name of a time zone, which several zones may share. A date needs an offset there, such as +01:00 or UTC';
  }
  return 'is not a date. Dates look like "2024-03-01", "2024-03-01 09:30" or "1 Mar 2024"; other text needs a pattern, as in date(…, "DD.MM.YYYY")';
}

/** The fault for text in the form of a date, whose day or time does not exist. */
export function noSuchDate(value: unknown, { year, month, day, second }: Written): Fault {
  const cause =
    second === NO_SUCH_TIME
      ? 'there is no such time of day'
      : month < 1 || month > 12
        ? `there is no month ${month}`
        : year < 1
          ? 'there is no year 0'
          : `month ${month} of ${year} has no day ${day}`;
  return new Fault(
    'argument',
    `${describe(value)} is not a date: ${cause}. Correct it or its pattern, or leave it out with pick(…)`,
  );
}

/** The fault for a value that two patterns of a list read as different dates. */
export function fitsTwo(value: unknown, one: unknown, other: unknown): Fault {
  const problem = `${describe(value)} is one date by the pattern ${describe(one)} and another by ${describe(other)}: keep one of the two, or choose by a field, as in date(…, $.country == "US" ? "MM/DD/YYYY" : "DD/MM/YYYY")`;
  return new Fault('argument', problem);
}

/** The fault for a value that no pattern of a list reads. */
export function fitsNone(value: unknown, patterns: readonly unknown[]): Fault {
  const problem = `${describe(value)} fits none of the date patterns ${patterns.map(describe).join(', ')}: add one for it, or leave it out with pick(…)`;
  return new Fault('argument', problem);
}

/** The fault for a date that four digits cannot write. `subject` says how it came about. */
export function outOfRange(subject: string): Fault {
  return new Fault('argument', `${subject} is not a date in the years 1 to 9999`);
}
