// What `pick` and `select` share: a formula in which totals and windows may stand beside each record.
import { Fault, placed, type Node } from '@mangler/expr/internal';
import type { Call } from '@mangler/script/internal';
import type { Slice } from '../batches/slice.js';
import { argumentFormula, bindFormula, wholeRecord } from '../formulas/formula.js';
import type { Formula, Observers, Supply } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import type { Watch } from '../gaps/watch.js';
import { Grouping } from '../groups/groups.js';
import type { ReportRun } from '../report-run.js';
import { totalsIn, type TotalCall } from '../totals/total-call.js';
import { inputOf } from '../totals/total-input.js';
import { STEPS_PER_STATE } from '../totals/totalling.js';
import { windowOf } from '../totals/windows.js';
import { holding } from './holding.js';
import type { Operator, Site } from './step.js';

/** A formula, with its totals and windows and what groups their records. */
export interface Windowed {
  readonly formula: Formula;
  readonly totals: readonly TotalCall[];
  readonly by: Formula | undefined;
}

/** Works the formula out for the record at an index of the batch. */
export type Evaluate = (record: unknown, index: number) => unknown;

/** `forSeveral` is what to write for someone who listed several things between the parentheses. */
export function parseWindowed(call: Call<Node>, trial: ReportRun, forSeveral: string): Windowed {
  const { name, args } = call;
  checkCount(call, args, [0, 2], forSeveral);
  const formula = argumentFormula(name, args[0] ?? wholeRecord(call), trial, 'windows');
  const by = args[1] && argumentFormula(name, args[1], trial);
  if (by && formula.calls.length === 0) {
    const problem = `What follows the comma groups the records for a total or window, and the formula has none: write it as in ${forSeveral}`;
    throw Fault.syntax(problem, by.body.place);
  }
  return { formula, totals: totalsIn(formula, trial), by };
}

/** Has `work` go through each batch once its windows are known. Records are held only if one looks ahead. */
export function windowedOperator(
  { formula, totals, by }: Windowed,
  { run, cursor, input }: Site,
  watch: Watch | undefined,
  work: (batch: Slice, evaluate: Evaluate) => Iterable<Slice>,
  observers?: Observers,
): Operator {
  let results: unknown[][] = [];
  let current = 0;
  const supply: Supply = (total) => () => results[total]![current];
  const plain = bindFormula(formula, run, supply, observers);
  const bound = watch?.(plain, supply) ?? plain;
  if (totals.length === 0) return { isRowWise: true, push: (batch) => work(batch, bound) };

  const windows = totals.map((call) => windowOf(run, call));
  const inputs = totals.map((call) => inputOf(run, call, input.shape, true));
  const grouping = new Grouping(run, by ? [by] : []);
  const holds = windows.some(({ looksAhead }) => looksAhead);

  function push(batch: Slice): Iterable<Slice> {
    const known = grouping.count;
    const groups = grouping.of(batch, cursor);
    run.charge(STEPS_PER_STATE * windows.length * (grouping.count - known));
    results = windows.map((window, at) => {
      const { place } = totals[at]!;
      run.charge(4 * cursor.end);
      try {
        return window.over(groups, grouping.count, inputs[at]?.(batch, cursor), cursor);
      } catch (error) {
        throw placed(error, place);
      } finally {
        placed(cursor.fault?.error, place);
      }
    });
    // What looks ahead would be wrong for the records before a fault too.
    if (holds && cursor.fault) return [];
    return work(batch, (record, index) => ((current = index), bound(record)));
  }
  return holds ? holding(cursor, push) : { grows: by !== undefined, push };
}
