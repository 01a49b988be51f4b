import { Fault } from '@mangler/expr/internal';
import { toNumber, type Calendar } from './calendar.js';
import { pad, type Day } from './days.js';
import { compilePattern, patternsIn } from './pattern.js';
import { outOfRange } from './refusals.js';
import { workdays } from './workdays.js';

/** A function of dates, as a report calls it. */
export interface DateFunction {
  /** How many arguments it takes. */
  readonly least: number;
  readonly most: number;
  /** A call to show in a message. */
  readonly usage: string;
  call(calendar: Calendar, a: unknown, b: unknown, c?: unknown): unknown;
  /** Refuses bad literal arguments when compiling. Any other argument is `undefined`. */
  check?(constants: readonly unknown[]): void;
}

const TIME_TEXT_STEPS = 4;

/** The date functions by name. */
export const DATE_FUNCTIONS: Readonly<Record<string, DateFunction>> =
  /* @__PURE__ */ listFunctions();

function listFunctions(): Record<string, DateFunction> {
  const functions: Record<string, DateFunction> = {
    year: part('year', (calendar, date, pattern) => calendar.read(date, pattern)?.year ?? null),
    quarter: part(
      'quarter',
      (calendar, date, pattern) => calendar.read(date, pattern)?.quarter ?? null,
    ),
    month: part('month', (calendar, date, pattern) => calendar.read(date, pattern)?.month ?? null),
    day: part('day', (calendar, date, pattern) => calendar.read(date, pattern)?.day ?? null),
    weekday: part(
      'weekday',
      (calendar, date, pattern) => calendar.read(date, pattern)?.weekday ?? null,
    ),
    date: part('date', (calendar, date, pattern) => calendar.read(date, pattern)?.date ?? null),
    yearMonth: part(
      'yearMonth',
      (calendar, date, pattern) => calendar.read(date, pattern)?.yearMonth ?? null,
    ),
    yearQuarter: part(
      'yearQuarter',
      (calendar, date, pattern) => calendar.read(date, pattern)?.yearQuarter ?? null,
    ),
    yearWeek: part(
      'yearWeek',
      (calendar, date, pattern) => calendar.read(date, pattern)?.yearWeek ?? null,
    ),
    hour: part('hour', hour),
    dateTime: part('dateTime', dateTime),
    today: { least: 0, most: 0, usage: 'today()', call: (calendar) => calendar.today().date },
    addDays: adding('addDays', 'days', (calendar, day, count) =>
      calendar.days.at(day.number + count),
    ),
    addMonths: adding('addMonths', 'months', monthsLater),
    daysBetween: { least: 2, most: 2, usage: 'daysBetween($.start, $.end)', call: daysBetween },
    monthsBetween: {
      least: 2,
      most: 2,
      usage: 'monthsBetween($.start, $.end)',
      call: monthsBetween,
    },
    workdays: { least: 2, most: 3, usage: 'workdays($.start, $.end)', call: workdays },
    secondsBetween: {
      least: 2,
      most: 2,
      usage: 'secondsBetween($.start, $.end)',
      call: secondsBetween,
    },
  };
  // So that a script's `constructor(…)` finds nothing here.
  return Object.setPrototypeOf(functions, null) as typeof functions;
}

function part(name: string, call: DateFunction['call']): DateFunction {
  return { least: 1, most: 2, usage: `${name}($.date)`, call, check: checkPattern };
}

function checkPattern([, pattern]: readonly unknown[]): void {
  if (pattern !== undefined) patternsIn(pattern).forEach((one) => compilePattern(one));
}

function hour(calendar: Calendar, date: unknown, pattern: unknown): number | null {
  return calendar.read(date, pattern) ? Math.floor(calendar.second / 3600) : null;
}

function dateTime(calendar: Calendar, date: unknown, pattern: unknown): string | null {
  calendar.run.charge(TIME_TEXT_STEPS);
  const day = calendar.read(date, pattern);
  if (!day) return null;
  const { second, ownOffset } = calendar;
  const text = `${day.date}T${clockText(second)}`;
  return ownOffset === 0 ? text : text + offsetText(ownOffset);
}

export function offsetText(seconds: number): string {
  return `${seconds < 0 ? '-' : '+'}${clockText(Math.abs(seconds)).replace(/:00$/, '')}`;
}

export function clockText(second: number): string {
  const minute = Math.floor(second / 60);
  return `${pad(Math.floor(minute / 60), 2)}:${pad(minute % 60, 2)}:${pad(second % 60, 2)}`;
}

function adding(
  name: string,
  unit: string,
  move: (calendar: Calendar, day: Day, count: number) => Day | undefined,
): DateFunction {
  const usage = `${name}($.date, 3)`;
  const call = (calendar: Calendar, date: unknown, amount: unknown): string | null => {
    const day = calendar.read(date);
    const given = calendar.plain(amount);
    if (!day || given === undefined) return null;
    const count = toNumber(given);
    if (!Number.isInteger(count))
      throw Fault.wrongKind(name, `a whole number of ${unit}, as in ${usage}`, given);
    const later = move(calendar, day, count);
    if (!later) throw outOfRange(`${count} ${unit} after ${day.date}`);
    return later.date;
  };
  return { least: 2, most: 2, usage, call };
}

function monthsLater({ days }: Calendar, from: Day, count: number): Day | undefined {
  const months = from.year * 12 + from.month - 1 + count;
  const first = months < 0 ? undefined : days.named(Math.floor(months / 12), (months % 12) + 1, 1);
  return first && days.at(first.number + Math.min(from.day, first.daysInMonth) - 1);
}

function daysBetween(calendar: Calendar, from: unknown, to: unknown): number | null {
  const start = calendar.read(from);
  const end = calendar.read(to);
  return start && end ? end.number - start.number : null;
}

function monthsBetween(calendar: Calendar, from: unknown, to: unknown): number | null {
  const [start, end] = [calendar.read(from), calendar.read(to)];
  if (!start || !end) return null;
  const [first, last] = start.number > end.number ? [end, start] : [start, end];
  const isShort = Math.min(first.day, last.daysInMonth) > last.day;
  const months = 12 * (last.year - first.year) + last.month - first.month - +isShort;
  return first === start ? months : 0 - months;
}

function secondsBetween(calendar: Calendar, from: unknown, to: unknown): number | null {
  const start = calendar.read(from);
  const startInstant = start ? calendar.instant(start) : 0;
  const startNanosecond = calendar.nanosecond;
  const end = calendar.read(to);
  if (!start || !end) return null;
  const seconds = calendar.instant(end) - startInstant;
  const nanoseconds = calendar.nanosecond - startNanosecond;
  // One division of a whole number, so that 0.1 of a second is not 0.09999999999999998.
  const perSecond = nanoseconds % 1e6 === 0 ? 1e3 : nanoseconds % 1e3 === 0 ? 1e6 : 1e9;
  return (seconds * perSecond + nanoseconds / (1e9 / perSecond)) / perSecond;
}
