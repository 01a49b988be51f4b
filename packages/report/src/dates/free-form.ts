import { LONGEST_DATE, NO_SUCH_TIME, type Written } from './written.js';

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
// `2024.1` is not among them: it may be October, saved as a number.
const YEAR_AND_MONTH = /^(\d{4})(?:[-/]|\.(?=\d\d))(\d\d?)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?=T)/;

const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,?\s+/i;
const NAMED = [
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/.\s]*(?<month>[a-z]{3,9})[-/.,\s]*(?<year>\d{4})(?!\d)/i,
  /^(?<month>[a-z]{3,9})[-/.\s]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/.,\s]+(?<year>\d{4})(?!\d)/i,
  /^(?<year>\d{4})[-/.\s](?<month>[a-z]{3,9})(?:[-/.\s](?<day>\d\d?)(?!\d)|$)/i,
  /^(?<month>[a-z]{3,9})[-/.,\s]+(?<year>\d{4})$/i,
];
/** As C and git write it, and old HTTP servers: `Mar 1 09:30:00 2024`. */
const YEAR_AFTER_TIME =
  /^([a-z]{3}\s+\d\d?)(\s\d\d:\d\d:\d\d(?:\s(?:UTC|GMT|[+-]\d{4}))?)(\s\d{4})/i;

const CLOCK =
  /^(?:T|:|,?\s+(?:at\s+)?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?=\s*[ap]\.?m))(?:\s*([ap])\.?m\.?)?/i;
const COMPACT_CLOCK = /^T(\d\d)(?:(\d\d)(?:(\d\d)(?:[.,](\d+))?)?)?/i;
// The zone's name may follow, as mail, JavaScript and Go write it.
const OFFSET =
  /^\s*(?:Z|UTC?|GMT|(?:UTC|GMT)?([+-])(\d\d|(?<=[CT].)\d)(?::?(\d\d)(?::(\d\d))?)?(?:\s[a-z]{3,5})?)(?:\s\([^()]*\))?$/i;

const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;

/**
 * Reads a date that needs no pattern: year first, or with an English month name. Gives the text of
 * its offset, `''` if it has none, or `undefined` if it is no such date. The day may not exist.
 */
export function readFreeForm(text: string, into: Written): string | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const rest = readNumbered(text, into) ?? readNamed(text.replace(WEEKDAY, ''), into);
  return rest === undefined ? undefined : readTime(rest, into);
}

function readNumbered(text: string, into: Written): string | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) into.setDay(+match[1]!, +match[3]!, +match[4]!);
  else {
    match = YEAR_AND_MONTH.exec(text) ?? COMPACT.exec(text);
    if (!match) return undefined;
    into.setDay(+match[1]!, +match[2]!, +(match[3] ?? 1));
  }
  return text.slice(match[0].length);
}

function readNamed(written: string, into: Written): string | undefined {
  const text = written.replace(YEAR_AFTER_TIME, '$1$3$2');
  for (const form of NAMED) {
    const match = form.exec(text);
    if (!match) continue;
    const { year, month, day = 1 } = match.groups!;
    const name = month!.toLowerCase();
    const index = MONTHS.findIndex(
      (full) => full.startsWith(name) && (name.length === 3 || name === full || name === 'sept'),
    );
    if (index < 0) return undefined;
    into.setDay(+year!, index + 1, +day);
    return text.slice(match[0].length);
  }
  return undefined;
}

/** Reads what follows a day: nothing, or a time and perhaps an offset. Gives what `readFreeForm` does. */
export function readTime(text: string, into: Written): string | undefined {
  if (text === '') return '';
  const clock = CLOCK.exec(text) ?? COMPACT_CLOCK.exec(text);
  if (!clock) return undefined;
  const [whole, hours, minutes = 0, seconds = 0, fraction, half] = clock;
  const hour = +hours!;
  const afternoon = half === 'p' || half === 'P' ? 12 : 0;
  into.setTime(half ? (hour % 12) + afternoon : hour, +minutes, +seconds);
  if (half && hour > 12) into.second = NO_SUCH_TIME;
  if (fraction) into.nanosecond = +fraction.slice(0, 9).padEnd(9, '0');

  const rest = text.slice(whole.length);
  return rest === '' || readOffset(rest, into) ? rest : undefined;
}

/** Reads text that is an offset and no more. */
export function readOffset(text: string, into: Written): boolean {
  const offset = OFFSET.exec(text);
  if (!offset) return false;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = offset;
  into.setOffset(sign === '-', +hours, +minutes, +seconds);
  return true;
}

/** A date such as `3/5/2025`, which does not say which number is the day. */
export interface YearLast {
  readonly first: number;
  readonly second: number;
  readonly separator: string;
  readonly year: string;
  /** What follows the year. */
  readonly rest: string;
}

/** The parts of text that starts with two short numbers and a year. */
export function splitYearLast(text: string): YearLast | undefined {
  const match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  const rest = text.slice(match[0].length);
  return { first: +match[1]!, second: +match[3]!, separator: match[2]!, year: match[4]!, rest };
}
