import { readTime } from './time-of-day.js';
import { LONGEST_DATE, type Written } from './written.js';
import { readYearFirst } from './year-first.js';
import { fullYear } from './year-last.js';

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

const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,?\s+/i;
const DAY_MONTH_YEAR =
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/.\s]*(?<month>[a-z]{3,9})[-/.,\s]*(?<year>\d{4})(?!\d)/i;
const MONTH_DAY_YEAR =
  /^(?<month>[a-z]{3,9})[-/.\s]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/.,\s]+(?<year>\d{4})(?!\d)/i;
const FULL_YEARS = [
  DAY_MONTH_YEAR,
  MONTH_DAY_YEAR,
  /^(?<year>\d{4})[-/.\s](?<month>[a-z]{3,9})(?:[-/.\s](?<day>\d\d?)(?!\d)|$)/i,
  /^(?<month>[a-z]{3,9})[-/.,\s]+(?<year>\d{4})$/i,
];
// The 10 of `28 Jun 10:30` or `28 Jun 10 PM` is no year.
const NAMED_DAYS = [
  DAY_MONTH_YEAR,
  MONTH_DAY_YEAR,
  /^(?<day>\d\d?)[-/.\s]*(?<month>[a-z]{3,9})[-/.,\s]*(?<year>\d\d)(?![\d:])/i,
  /^(?<month>[a-z]{3,9})[-/.\s]*(?<day>\d\d?)[-/.,\s]+(?<year>\d\d)(?![\d:])/i,
];
/** As C and git write it, and old HTTP servers: `Mar 1 09:30:00 2024`. */
const YEAR_AFTER_TIME =
  /^([a-z]{3}\s+\d\d?)(\s\d\d:\d\d:\d\d(?:\s(?:UTC|GMT|[+-]\d{4}))?)(\s\d{4})/i;

/**
 * Reads a date that needs no pattern: year first, or with an English month name and a year of four
 * digits. Gives what {@link readTime} does. The day may not exist.
 */
export function readFreeForm(text: string, into: Written): string | undefined {
  return readYearFirst(text, into) ?? readNamed(text, FULL_YEARS, into);
}

/**
 * Reads a day and an English month, and then a year that may have two digits: `28-Jun-24`,
 * `Jun 28, 2024 5:30 PM`. Gives what {@link readTime} does. The day may not exist.
 */
export function readNamedDay(text: string, into: Written): string | undefined {
  return readNamed(text, NAMED_DAYS, into);
}

/** The month, from 1, that an English name or its short form stands for; 0 for another word. */
export function monthNamed(word: string): number {
  const name = word.toLowerCase();
  const isShort = name.length === 3 || name === 'sept';
  return MONTHS.findIndex((full) => (isShort ? full.startsWith(name) : full === name)) + 1;
}

function readNamed(written: string, forms: readonly RegExp[], into: Written): string | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  const text = written.replace(WEEKDAY, '').replace(YEAR_AFTER_TIME, '$1$3$2');
  for (const form of forms) {
    const match = form.exec(text);
    if (!match) continue;
    const { year, month, day = 1 } = match.groups!;
    const number = monthNamed(month!);
    if (number === 0) return undefined;
    into.setDay(fullYear(year!), number, +day);
    return readTime(text.slice(match[0].length), into);
  }
  return undefined;
}
