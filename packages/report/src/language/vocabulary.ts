import { STEPS } from '../steps/kinds.js';

/** A word of the language, for an editor to complete. */
export interface Word {
  readonly name: string;
  readonly kind: 'step' | 'total' | 'window' | 'function';
  /** A call to show to an author. */
  readonly usage: string;
  /** What it does, in a line. */
  readonly help: string;
}

type Words = readonly (readonly [usage: string, help: string])[];

const TOTALS: Words = [
  ['count()', 'How many records there are'],
  ['countIf($.n > 1)', 'For how many a condition holds'],
  ['countDistinct($.a)', 'How many different values there are'],
  ['sum($.n)', 'The sum'],
  ['avg($.n)', 'The mean'],
  ['median($.n)', 'The middle value'],
  ['stddev($.n)', 'The standard deviation of a sample'],
  ['quantile($.n, 0.9)', 'The value below which this share lies'],
  ['min($.n)', 'The least value'],
  ['max($.n)', 'The greatest value'],
  ['first($.a)', 'The value of the first record'],
  ['last($.a)', 'The value of the last record'],
  ['list($.a)', 'All the values, as a list'],
];

const WINDOWS: Words = [
  ['position()', 'The number of the record, from 1'],
  ['rank($.n)', '1 for the greatest value'],
  ['previous($.n)', 'The value of the record before, or with a number of so many back'],
  ['next($.n)', 'The value of the record after'],
  ['fillDown($.a)', 'The value, or where it is missing the last that was not'],
  ['runningSum($.n)', 'The sum up to this record'],
  ['movingAvg($.n, 7)', 'The mean of the last few records'],
];

const FUNCTIONS: Words = [
  ['round($.n, 2)', 'Rounded to so many decimal places'],
  ['bin($.n, 10)', 'The lower edge of its bin'],
  ['amount($.price)', 'The number in text such as $1,234.50 or 8%'],
  ['hours($.time)', 'The hours in text such as 8:30 or 5:30 PM'],
  ['proper($.name)', 'With a capital on each word, and single spaces'],
  ['table("table")', "A table's records, as a list"],
  ['year($.date)', 'The year'],
  ['quarter($.date)', 'The quarter, from 1 to 4'],
  ['month($.date)', 'The month, from 1 to 12'],
  ['day($.date)', 'The day of the month'],
  ['weekday($.date)', '1 for Monday to 7 for Sunday'],
  ['hour($.date)', 'The hour, from 0 to 23'],
  ['date($.date)', 'The day, as 2024-03-01'],
  ['dateTime($.date)', 'The day and time, as 2024-03-01T09:30:00'],
  ['yearMonth($.date)', 'The month, as 2024-03'],
  ['yearQuarter($.date)', 'The quarter, as 2024-Q1'],
  ['yearWeek($.date)', 'The ISO week, as 2024-W09'],
  ['today()', 'The day on which the report runs'],
  ['addDays($.date, 7)', 'So many days later'],
  ['addMonths($.date, 1)', 'So many months later'],
  ['daysBetween($.from, $.to)', 'The days from one date to another'],
  ['monthsBetween($.from, $.to)', 'The whole months from one date to another'],
  ['workdays($.from, $.to)', 'The Mondays to Fridays, with both ends, less a list of holidays'],
  ['secondsBetween($.from, $.to)', 'The seconds from one time to another'],
  ['key("filter")', 'In collect: the key of the match, or of what lies above it'],
  ['above("filter")', 'In collect: what the match lies in'],
  ['root()', 'In collect: the whole record'],
  ['path()', 'In collect: the path to the match'],
  ['Number($.text)', 'The number that a text spells'],
  ['String($.id)', 'A value as text'],
  ['Math.abs($.n)', 'Without its sign'],
  ['Math.floor($.n)', 'Rounded down'],
  ['Math.ceil($.n)', 'Rounded up'],
  ['Math.min($.a, $.b)', 'The least of some numbers of one record'],
  ['Math.max($.a, $.b)', 'The greatest of some numbers of one record'],
];

function listWords(): Word[] {
  const steps = Object.values(STEPS).map(({ usage, help }) => [usage, help] as const);
  const kinds = [
    ['step', steps],
    ['total', TOTALS],
    ['window', WINDOWS],
    ['function', FUNCTIONS],
  ] as const;
  return kinds.flatMap(([kind, words]) =>
    words.map(([usage, help]) => ({ name: usage.slice(0, usage.indexOf('(')), kind, usage, help })),
  );
}

/** Every step, total and window, and the functions that an author is likely to want. */
export const VOCABULARY: readonly Word[] = /* @__PURE__ */ listWords();
