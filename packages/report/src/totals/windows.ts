import { isArray } from '@mangler/core';
import { Fault } from '@mangler/expr/internal';
import { watchOrder } from '../notes/order-watch.js';
import { kept } from '../records/groups.js';
import type { ReportRun } from '../report-run.js';
import { arithmeticFold, foldOf, orderKeyOf } from './folds.js';
import type { TotalCall } from './total-call.js';

/** Takes the value of a group's next record, and gives the window's result for that record. */
export type Slide = (value: unknown) => unknown;

/** A total or window in `select` or `pick`, in one run. */
export type Window =
  /** One that looks only back. This starts a group. */
  | { readonly slide: () => Slide; readonly over?: undefined }
  /** One that needs all of a group's values. It calls `at` before it works on each. */
  | { readonly over: (values: readonly unknown[], at: (index: number) => void) => unknown[] };

function checkNotList({ name, place }: TotalCall, value: unknown): void {
  if (!isArray(value)) return;
  const problem = `${name}(…) here is over all the records, but was given one record's list: for that list alone, use .reduce((a, b) => a + b, 0) or .length, or give each item a record with unwind(…) first`;
  throw new Fault('argument', problem, place);
}

function total(run: ReportRun, call: TotalCall): Window {
  const fold = foldOf(run, call);
  return {
    over(values, at) {
      let state = fold.start();
      values.forEach((value, index) => {
        at(index);
        checkNotList(call, value);
        state = fold.add(state, value);
      });
      const result = fold.finish(state);
      return values.map(() => result);
    },
  };
}

function rank(run: ReportRun, call: TotalCall): Window {
  const sign = (call.setting?.(run) ?? -1) as 1 | -1;
  const watch = watchOrder(run, call.place, true);
  return {
    over(values, at) {
      const keys = values.map((value, index) => (at(index), watch(value), orderKeyOf(run, value)));
      const compare = (a: number, b: number): number => run.order.compare(keys[a]!, keys[b]!, sign);
      const ranks: unknown[] = values.map(() => null);
      const ranked = [...keys.keys()].filter((index) => keys[index]!.kind !== 'missing');
      ranked.sort(compare).forEach((index, position) => {
        const before = ranked[position - 1];
        ranks[index] =
          before !== undefined && !compare(before, index) ? ranks[before] : position + 1;
      });
      return ranks;
    },
  };
}

function runningSum(run: ReportRun, call: TotalCall): Window {
  const sum = arithmeticFold(run, call, 'sum');
  return {
    slide() {
      let state = sum.start();
      return (value) => {
        checkNotList(call, value);
        return sum.finish((state = sum.add(state, value)));
      };
    },
  };
}

/**
 * The window is a queue of two stacks, each with its own sums. Taking a number that leaves it off one
 * running sum would leave its rounding error behind.
 */
function movingAverage(run: ReportRun, call: TotalCall): Window {
  const size = call.setting!(run);
  const mean = arithmeticFold(run, call, 'avg');
  return {
    slide() {
      const newer: (number | null)[] = [];
      /** For each older value, oldest last, the sum and count of it and the older ones after it. */
      const older: (readonly [sum: number, count: number])[] = [];
      let [sum, count] = [0, 0];
      return (value) => {
        checkNotList(call, value);
        run.charge(8);
        const number = run.isMissing(value)
          ? null
          : (mean.finish(mean.add(mean.start(), value)) as number | null);
        if (newer.length + older.length === size) {
          if (older.length === 0) {
            for (const one of newer.splice(0).reverse()) {
              const [before, counted] = older.at(-1) ?? [0, 0];
              older.push([before + (one ?? 0), counted + (one === null ? 0 : 1)]);
            }
            [sum, count] = [0, 0];
          }
          older.pop();
        }
        newer.push(number);
        if (number !== null) [sum, count] = [sum + number, count + 1];
        const [olderSum, olderCount] = older.at(-1) ?? [0, 0];
        return count + olderCount === 0 ? null : (sum + olderSum) / (count + olderCount);
      };
    },
  };
}

function position(): Slide {
  let count = 0;
  return () => ++count;
}

function previous(): Slide {
  let last: unknown = null;
  return (value) => {
    const before = last;
    last = kept(value ?? null);
    return before;
  };
}

/** The window for a call. A total is one whose result is the same for all of a group. */
export function windowOf(run: ReportRun, call: TotalCall): Window {
  switch (call.name) {
    case 'position':
      return { slide: position };
    case 'previous':
      return { slide: previous };
    case 'next':
      return { over: (values) => values.map((_, index) => values[index + 1] ?? null) };
    case 'rank':
      return rank(run, call);
    case 'runningSum':
      return runningSum(run, call);
    case 'movingAvg':
      return movingAverage(run, call);
    default:
      return total(run, call);
  }
}
