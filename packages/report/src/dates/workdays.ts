import { isArray, isObject } from '@mangler/core';
import { describe, getOwn } from '@mangler/core/internal';
import { copyElements, Fault, keysOf } from '@mangler/expr/internal';
import type { Calendar } from './calendar.js';

/** 1970-01-05 was a Monday. */
const FIRST_MONDAY = 4;

/** For each run and each of its lists of holidays, the numbers of those on a weekday, in order. */
const KNOWN = /* @__PURE__ */ new WeakMap<Calendar, WeakMap<object, Int32Array>>();

/** How many Mondays to Fridays lie before a day, counted from some Monday. */
function weekdaysBefore(day: number): number {
  const weeks = Math.floor((day - FIRST_MONDAY) / 7);
  return 5 * weeks + Math.min(5, day - FIRST_MONDAY - 7 * weeks);
}

function countBelow(sorted: Int32Array, day: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A holiday is a date, or a record with nothing else. */
function dateIn({ run }: Calendar, item: unknown): unknown {
  if (!isObject(item)) return item;
  const names = keysOf(run, item);
  if (names.length < 2) return names.length === 1 ? getOwn(item, names[0]!) : undefined;
  const problem = `A table of holidays has one column, and this has ${names.slice(0, 5).map(describe).join(', ')}: choose one, as in table("holidays").map(holiday => holiday.date)`;
  throw new Fault('argument', problem);
}

/** Each list is read once, so that a record only searches it. */
function holidaysIn(calendar: Calendar, list: readonly unknown[]): Int32Array {
  const { run } = calendar;
  if (!KNOWN.has(calendar)) KNOWN.set(calendar, new WeakMap());
  const lists = KNOWN.get(calendar)!;
  if (!lists.has(list)) {
    run.charge(40 + 10 * list.length);
    const numbers = copyElements(run, list).flatMap((item) => {
      const day = calendar.read(dateIn(calendar, item));
      return day && day.weekday < 6 ? day.number : [];
    });
    lists.set(list, Int32Array.from(new Set(numbers)).sort());
  }
  return lists.get(list)!;
}

/** The Mondays to Fridays from one date to another, with both, less some holidays. */
export function workdays(
  calendar: Calendar,
  from: unknown,
  to: unknown,
  holidays?: unknown,
): number | null {
  const [start, end] = [calendar.read(from), calendar.read(to)];
  if (!start || !end) return null;
  const first = Math.min(start.number, end.number);
  const after = Math.max(start.number, end.number) + 1;
  let count = weekdaysBefore(after) - weekdaysBefore(first);
  if (calendar.plain(holidays) !== undefined) {
    const days = holidaysIn(calendar, isArray(holidays) ? holidays : [holidays]);
    calendar.run.charge(4);
    count -= countBelow(days, after) - countBelow(days, first);
  }
  return start.number > end.number ? 0 - count : count;
}
