// Periods, numbered so that each follows the one before.
import type { Day, Days } from './days.js';

/** A kind of period. Its name is that of the function that gives one. */
export interface PeriodKind {
  readonly name: 'date' | 'yearWeek' | 'yearMonth' | 'yearQuarter' | 'year';
  /** The number of the one that a day lies in. */
  numberOf(day: Day): number;
  /** Its first day, if that is in the calendar. */
  startOf(number: number, days: Days): Day | undefined;
}

/** One period of a kind. */
export interface Period {
  readonly kind: PeriodKind;
  readonly number: number;
}

/** 1970-01-01 was so many days after a Monday. */
const AFTER_MONDAY = 3;
const WRITTEN = /^(\d{4})(?:-(?:(\d\d)(?:-(\d\d))?|Q([1-4])|W(\d\d)))?$/;

function ofMonths(name: PeriodKind['name'], size: number): PeriodKind {
  return {
    name,
    numberOf: ({ year, month }) => Math.floor((year * 12 + month - 1) / size),
    startOf: (number, days) =>
      days.named(Math.floor((number * size) / 12), ((number * size) % 12) + 1, 1),
  };
}

export const PERIOD_KINDS: readonly PeriodKind[] = [
  { name: 'date', numberOf: ({ number }) => number, startOf: (number, days) => days.at(number) },
  {
    name: 'yearWeek',
    numberOf: ({ number }) => Math.floor((number + AFTER_MONDAY) / 7),
    startOf: (number, days) => days.at(number * 7 - AFTER_MONDAY),
  },
  /* @__PURE__ */ ofMonths('yearMonth', 1),
  /* @__PURE__ */ ofMonths('yearQuarter', 3),
  /* @__PURE__ */ ofMonths('year', 12),
];

/** The period that text names, if it is just as its function would write it. */
export function readPeriod(text: string, days: Days): Period | undefined {
  const [, year, month, date, quarter, week] = WRITTEN.exec(text) ?? [];
  if (!year) return undefined;
  // The 4th of January always lies in week 1.
  let day = days.named(+year, quarter ? 3 * +quarter : +(month ?? 1), +(date ?? 4));
  if (day && week) day = days.at(day.number + 7 * (+week - 1));
  const kind = day && PERIOD_KINDS.find(({ name }) => String(day[name]) === text);
  return kind && { kind, number: kind.numberOf(day!) };
}

/** The first or the last day of a period. */
export function edgeOf({ kind, number }: Period, isLast: boolean, days: Days): Day {
  if (!isLast) return kind.startOf(number, days)!;
  const next = kind.startOf(number + 1, days);
  return next ? days.at(next.number - 1)! : days.named(9999, 12, 31)!;
}
