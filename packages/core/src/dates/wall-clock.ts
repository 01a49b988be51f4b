import { NO_SUCH_TIME, type Written } from './written.js';

/** The calendar repeats after 400 years, and `Date.UTC` would put the year 50 in the 1900s. */
const SECONDS_IN_400_YEARS = 12_622_780_800;

/** Seconds since 1970 on a date's own wall clock, or `NaN` if there is no such day or time. */
export function wallSeconds({ year, month, day, second }: Written): number {
  const midnight = Date.UTC(year + 400, month - 1, day);
  const isInMonth = day > 0 && (day < 29 || midnight < Date.UTC(year + 400, month));
  const exists = isInMonth && month > 0 && month < 13 && second !== NO_SUCH_TIME;
  return exists ? midnight / 1000 - SECONDS_IN_400_YEARS + second : NaN;
}
