import { scanFixed } from '../dates/scan-fixed.js';
import { wallSeconds } from '../dates/wall-clock.js';
import { Written } from '../dates/written.js';
import { timeOf } from '../values/kinds.js';

export const DAY = 86_400_000;

const PERIOD = /^(\d{4})-(?:(0[1-9]|1[0-2])|Q([1-4])|W(0[1-9]|[1-4]\d|5[0-3]))$/;

/** A date or a period, as a place in time. */
export interface Moment {
  /** When it starts on its own wall clock, in milliseconds since 1970. A Date's clock is UTC. */
  readonly wall: number;
  /** The same less its offset, by which moments are put in order. */
  readonly time: number;
  /** Whether it is one instant everywhere, as a Date or a time with an offset is. */
  readonly isInstant?: boolean;
  readonly unit: 'time' | 'day' | 'week' | 'month' | 'quarter';
}

function dayOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

function periodOf([, year, month, quarter, week]: RegExpExecArray): Moment {
  let wall = dayOf(+year!, quarter ? +quarter * 3 - 2 : +(month ?? 1), week ? 4 : 1);
  // The first week is the one that has 4 January.
  if (week) wall += ((+week - 1) * 7 - ((new Date(wall).getUTCDay() + 6) % 7)) * DAY;
  return { wall, time: wall, unit: week ? 'week' : quarter ? 'quarter' : 'month' };
}

/** The place in time of a Date, an ISO date, or a period such as `2024-03`, `2024-Q1` or `2024-W09`. */
export function momentOf(value: unknown): Moment | undefined {
  if (typeof value !== 'string') {
    const time = timeOf(value);
    if (time === undefined || Number.isNaN(time)) return undefined;
    return { wall: time, time, isInstant: true, unit: time % DAY === 0 ? 'day' : 'time' };
  }
  if (value[4] !== '-') return undefined;
  const period = PERIOD.exec(value);
  if (period) return periodOf(period);
  const written = new Written();
  if (!scanFixed(value, written)) return undefined;
  const wall = wallSeconds(written) * 1000 + Math.floor(written.nanosecond / 1e6);
  if (Number.isNaN(wall)) return undefined;
  const time = wall - (written.hasOffset ? written.offset * 1000 : 0);
  return { wall, time, isInstant: written.hasOffset, unit: value.length === 10 ? 'day' : 'time' };
}

/** The text of the day, week, month or quarter that follows one. */
export function periodAfter({ wall, unit }: Moment): string {
  const date = new Date(wall);
  // A week belongs to the year of its Thursday.
  if (unit === 'day' || unit === 'week')
    date.setUTCDate(date.getUTCDate() + (unit === 'day' ? 1 : 10));
  else date.setUTCMonth(date.getUTCMonth() + (unit === 'month' ? 1 : 3));
  const iso = date.toISOString();
  if (unit === 'quarter') return `${iso.slice(0, 5)}Q${date.getUTCMonth() / 3 + 1}`;
  if (unit !== 'week') return iso.slice(0, unit === 'day' ? 10 : 7);
  const week = Math.floor((+date - dayOf(date.getUTCFullYear(), 1, 1)) / (7 * DAY)) + 1;
  return `${iso.slice(0, 5)}W${String(week).padStart(2, '0')}`;
}
