import { addNumbers, Sorter } from '@mangler/aggregate/internal';
import { addDecimals, divideDecimals, valueAt, type Vector } from '@mangler/core/internal';
import type { Cursor } from '../batches/cursor.js';
import { finiteAt, isEmpty } from '../formulas/operands.js';
import { ORDER, settingOf } from '../formulas/setting.js';
import { kept } from '../groups/kept.js';
import { watchKinds } from '../notes/mixed-kinds.js';
import type { ReportRun } from '../report-run.js';
import { ordered } from './folds.js';
import { arithmeticRun, GroupSums } from './sums.js';
import { DISTANCE, WIDTH, type TotalCall } from './total-call.js';
import { totalFor } from './total-for.js';

/** A total or window in `select` or `pick`, in one run. */
export interface Window {
  /** Whether it needs all the records at once. Otherwise it is given each batch in turn. */
  readonly looksAhead: boolean;
  /** Its result for each record, given the record's group and value. */
  over(
    groups: Int32Array,
    groupCount: number,
    values: Vector | undefined,
    cursor: Cursor,
  ): unknown[];
}

/** A window that looks only back. `slide` takes a group's next value, and gives that record's result. */
function sliding(
  slide: (group: number, value: unknown) => unknown,
  grow?: (count: number) => void,
): Window {
  return {
    looksAhead: false,
    over(groups, groupCount, values, cursor) {
      grow?.(groupCount);
      const results = new Array<unknown>(cursor.end);
      cursor.each((at) => (results[at] = slide(groups[at]!, values && valueAt(values, at))));
      return results;
    },
  };
}

function total(run: ReportRun, call: TotalCall): Window {
  const own = totalFor(run, call);
  return {
    looksAhead: true,
    over(groups, groupCount, values, cursor) {
      own.grow(groupCount);
      own.add(groups, values, cursor);
      if (cursor.fault) return [];
      const results = Array.from({ length: groupCount }, (_, group) => own.result(group));
      return Array.from({ length: cursor.end }, (_, at) => results[groups[at]!]);
    },
  };
}

function rank(run: ReportRun, { setting, place }: TotalCall): Window {
  const sign = setting ? settingOf(ORDER, setting, run) : -1;
  return {
    looksAhead: true,
    over(groups, groupCount, values, cursor) {
      watchKinds(run, place)(values!, cursor);
      const sorter = new Sorter<number>(run.order, [sign]);
      cursor.each((at) => {
        const value = valueAt(values!, at);
        if (ordered(() => run.order.keyOf(value).kind) !== 'missing') sorter.add(at, [value]);
      });
      const ranks = new Array<unknown>(cursor.end).fill(null);
      const [counts, lastRanks, lastTies] = [0, 0, -1].map((start) =>
        new Int32Array(groupCount).fill(start),
      ) as [Int32Array, Int32Array, Int32Array];
      if (cursor.fault) return ranks;
      for (const [at, tie] of ordered(() => sorter.finishWithTies())) {
        const group = groups[at]!;
        counts[group]!++;
        if (tie !== lastTies[group]) [lastTies[group], lastRanks[group]] = [tie, counts[group]!];
        ranks[at] = lastRanks[group];
      }
      return ranks;
    },
  };
}

/** Makes the function that takes a group's next value, and gives the one that it took so many before. */
function delay(run: ReportRun, { setting }: TotalCall): (group: number, value: unknown) => unknown {
  const distance = setting ? settingOf(DISTANCE, setting, run) : 1;
  if (distance === 0) return (_, value) => value ?? null;
  /** For each group, how many values it has had, and the last of them in a ring. */
  const counts: number[] = [];
  const rings: unknown[][] = [];
  return (group, value) => {
    const count = (counts[group] = (counts[group] ?? 0) + 1);
    const ring = (rings[group] ??= (run.charge(4), []));
    const at = (count - 1) % distance;
    const before = ring[at] ?? null;
    ring[at] = kept(run, value);
    return before;
  };
}

function next(run: ReportRun, call: TotalCall): Window {
  const later = delay(run, call);
  return {
    looksAhead: true,
    over(groups, _, values, { end }) {
      const results = new Array<unknown>(end);
      for (let at = end - 1; at >= 0; at--) results[at] = later(groups[at]!, valueAt(values!, at));
      return results;
    },
  };
}

function runningSum(run: ReportRun, call: TotalCall): Window {
  const sums = new GroupSums(run, call, false);
  return sliding(
    (group, value) => (sums.addOne(group, value), sums.result(group)),
    (count) => sums.grow(count),
  );
}

/** The last values of one group. */
interface Queue {
  newer: (number | null)[];
  sum: number;
  count: number;
  /** For each older value, oldest last, the sum and count of it and the older ones after it. */
  readonly older: (readonly [sum: number, count: number])[];
}

/**
 * The window is a queue of two stacks, each with its own sums. Taking a number that leaves it off one
 * running sum would leave its rounding error behind.
 */
function movingAverage(run: ReportRun, call: TotalCall): Window {
  const size = settingOf(WIDTH, call.setting!, run);
  const queues: Queue[] = [];
  const arithmetic = arithmeticRun(run, call);
  const finite = finiteAt(run, call.place, call.name);
  return sliding((group, value) => {
    run.charge(8);
    let number: number | null = null;
    addNumbers(
      arithmetic,
      { count: 0, big: false },
      value,
      undefined,
      (_, one) => (number = Number(one)),
    );
    const queue = (queues[group] ??= { newer: [], sum: 0, count: 0, older: [] });
    const { older } = queue;
    if (queue.newer.length + older.length === size) {
      if (older.length === 0) {
        for (const one of queue.newer.reverse()) {
          const [sum, count] = older.at(-1) ?? [0, 0];
          older.push(one === null ? [sum, count] : [addDecimals(sum, one), count + 1]);
        }
        [queue.newer, queue.sum, queue.count] = [[], 0, 0];
      }
      older.pop();
    }
    queue.newer.push(number);
    if (number !== null)
      [queue.sum, queue.count] = [addDecimals(queue.sum, number), queue.count + 1];
    const [sum, count] = older.at(-1) ?? [0, 0];
    const all = queue.count + count;
    return all === 0 ? null : finite(divideDecimals(addDecimals(queue.sum, sum), all));
  });
}

function position(): Window {
  const counts: number[] = [];
  return sliding((group) => (counts[group] = (counts[group] ?? 0) + 1));
}

function previous(run: ReportRun, call: TotalCall): Window {
  return sliding(delay(run, call));
}

function fillDown(run: ReportRun): Window {
  const last: unknown[] = [];
  return sliding((group, value) =>
    isEmpty(run, value) ? (last[group] ?? null) : (last[group] = kept(run, value)),
  );
}

/** The window for a call. A total is one whose result is the same for all of a group. */
export function windowOf(run: ReportRun, call: TotalCall): Window {
  const windows: Record<string, typeof total> = {
    position,
    previous,
    next,
    fillDown,
    rank,
    runningSum,
    movingAvg: movingAverage,
  };
  return (windows[call.name] ?? total)(run, call);
}
