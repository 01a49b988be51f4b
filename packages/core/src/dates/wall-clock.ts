import { NO_SUCH_TIME, type Written } from './written.js';

/**
 * Days since 1970 to the first of a month, which may be the 13th. Years are counted from March, so
 * that a leap day comes last. `Date.UTC` is slower, and puts the year 50 in the 1900s.
 */
function firstOf(year: number, month: number): number {
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) - 865_565;
}

/** Seconds since 1970 on a date's own wall clock, or `NaN` if there is no such day or time. */
export function wallSeconds({ year, month, day, second }: Written): number {
  if (month < 1 || month > 12 || day < 1 || second === NO_SUCH_TIME) return NaN;
  const days = firstOf(year, month) + day - 1;
  return day < 29 || days < firstOf(year, month + 1) ? days * 86_400 + second : NaN;
}
