import { placed, type Bound } from '@mangler/expr/internal';
import { holding, type Context, type Records, type Stage } from '@mangler/script/internal';
import type { Formula, Observers } from '../formulas/formula.js';
import { grouping } from '../records/groups.js';
import type { ReportRun } from '../report-run.js';
import type { TotalCall } from './total-call.js';
import { windowOf, type Slide, type Window } from './windows.js';

/** A formula of `select` or `pick`, with its totals and windows and what groups their records. */
export interface Windowed {
  readonly formula: Formula;
  readonly totals: readonly TotalCall[];
  readonly by: Formula | undefined;
  readonly observers?: Observers;
}

/** Each window's result for each record of one group, whose places in the input are `members`. */
function resultsOver(
  window: Window,
  values: readonly unknown[],
  members: readonly number[],
  context: Context,
): unknown[] {
  const at = (index: number): void => void (context.record = members[index]! + 1);
  if (window.over) return window.over(values, at);
  const slide = window.slide();
  return values.map((value, index) => (at(index), slide(value)));
}

/**
 * Runs `pick` or `select`, given as `start`, on a formula whose totals and windows are worked out for
 * each record just before it. Records are held only if one of them looks ahead.
 */
export function windowedStage(
  run: ReportRun,
  context: Context,
  { formula, totals, by, observers }: Windowed,
  start: (formula: Bound) => Stage,
): Stage {
  const results: unknown[] = [];
  const evaluate = formula.bind(run, (index) => () => results[index], observers);
  if (totals.length === 0) return start(evaluate);
  const windows = totals.map((total) => windowOf(run, total));
  const readers = totals.map(({ value }) => value?.bind(run));
  const keys = by ? [by.bind(run)] : [];

  function atTotal<Result>(index: number, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw placed(error, totals[index]!.place);
    }
  }

  if (windows.every((window) => !window.over)) {
    const slidesFor = grouping(run, keys, (): Slide[] => {
      run.charge(10 * windows.length);
      return windows.map((window) => window.slide());
    });
    return start((record) => {
      slidesFor(record).forEach((slide, index) => {
        results[index] = atTotal(index, () => slide(readers[index]?.(record)));
      });
      return evaluate(record);
    });
  }

  /** For each window, its result for each record. */
  function columnsFor(records: Records): unknown[][] {
    const groups: number[][] = [];
    const membersFor = grouping(run, keys, () => groups[groups.push([]) - 1]!);
    const values = readers.map((): unknown[] => []);
    records.forEach((record, index) => {
      context.record = index + 1;
      run.charge(2 + 4 * readers.length);
      membersFor(record).push(index);
      readers.forEach((read, total) => values[total]!.push(read?.(record)));
    });
    // Each value makes way for its result.
    return values.map((column, total) => {
      for (const members of groups) {
        run.charge(10);
        const given = members.map((index) => column[index]);
        const found = atTotal(total, () => resultsOver(windows[total]!, given, members, context));
        members.forEach((index, at) => (column[index] = found[at]));
      }
      return column;
    });
  }

  return holding((records) => {
    const columns = columnsFor(records);
    context.record = 0;
    const stage = start((record) => {
      columns.forEach((column, total) => (results[total] = column[context.record - 1]));
      return evaluate(record);
    });
    return stage.feed(records, true);
  });
}
