import { readTime } from './time-of-day.js';
import { LONGEST_DATE, type Written } from './written.js';

const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;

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

/** The year that two or four digits name. 69 to 99 are in the 1900s, as POSIX has it. */
export function fullYear(digits: string): number {
  const year = +digits;
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

/** Reads a date such as `28.06.24` or `6/28/2024 5:30 PM`, as {@link readTime} does. The day may not exist. */
export function readYearLast(text: string, isDayFirst: boolean, into: Written): string | undefined {
  const parts = text.length > LONGEST_DATE ? undefined : splitYearLast(text);
  if (!parts) return undefined;
  const { first, second } = parts;
  into.setDay(fullYear(parts.year), isDayFirst ? second : first, isDayFirst ? first : second);
  return readTime(parts.rest, into);
}
