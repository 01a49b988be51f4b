import { Fault, placed, type Bound } from '@mangler/expr/internal';
import type { Column } from '../batches/column.js';
import type { Cursor } from '../batches/cursor.js';
import type { Slice } from '../batches/slice.js';
import { recordOutsideTotals } from '../formulas/check-formula.js';
import { bindFormula, type Formula } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import type { Shape } from '../schema/shape.js';
import { totalsIn, type TotalCall } from './total-call.js';
import { totalFor } from './total-for.js';
import { inputOf } from './total-input.js';
import type { Total } from './total.js';

export const STEPS_PER_STATE = 6;

/** A formula of totals, which gives one value for a group. */
export interface Measure {
  readonly formula: Formula;
  readonly totals: readonly TotalCall[];
}

/** Checks that a formula with totals reads the records only through them. */
export function toMeasure(formula: Formula, trial: ReportRun): Measure {
  const stray = recordOutsideTotals(formula.body);
  if (stray) {
    const problem =
      'This is one value for a whole group, so $ can stand only inside a total here: write first($.name) or sum($.name), or give the field an entry of its own to group by it';
    throw Fault.syntax(problem, stray.place);
  }
  return { formula, totals: totalsIn(formula, trial) };
}

/** Works out some measures for any number of groups, in one run. */
export class Totalling {
  readonly #calls: TotalCall[];
  readonly #totals: Total[];
  readonly #inputs: (Column | undefined)[];
  readonly #formulas: Bound[];
  /** The totals of the group that is being finished. */
  readonly #results: unknown[] = [];
  #groupCount = 0;
  #empty: Totalling | undefined;

  /** `record` is the shape of the records that are totalled. */
  constructor(
    private readonly run: ReportRun,
    private readonly measures: readonly Measure[],
    private readonly record: Shape,
  ) {
    this.#calls = measures.flatMap(({ totals }) => totals);
    this.#totals = this.#calls.map((call) => totalFor(run, call));
    this.#inputs = this.#calls.map((call) => inputOf(run, call, record));
    const results = this.#results;
    let earlier = 0;
    this.#formulas = measures.map(({ formula, totals: { length } }) => {
      const first = earlier;
      earlier += length;
      return bindFormula(formula, run, (index) => () => results[first + index]);
    });
  }

  /** Makes room for so many groups in all. A new one has the totals of nothing. */
  grow(groupCount: number): void {
    if (groupCount <= this.#groupCount) return;
    this.run.charge(STEPS_PER_STATE * this.#totals.length * (groupCount - this.#groupCount));
    this.#groupCount = groupCount;
    for (const total of this.#totals) total.grow(groupCount);
  }

  /** Adds each record of a batch to the group beside it. */
  add(groups: Int32Array, batch: Slice, cursor: Cursor): void {
    this.#totals.forEach((total, at) => {
      this.run.charge(cursor.end);
      total.add(groups, this.#inputs[at]?.(batch, cursor), cursor);
      placed(cursor.fault?.error, this.#calls[at]!.place);
    });
  }

  /** The value of each measure for a group. */
  finish(group: number): unknown[] {
    this.#each((total, at) => (this.#results[at] = total.result(group)));
    return this.#formulas.map((formula) => formula());
  }

  /** The value of each measure for no records. */
  ofNothing(): unknown[] {
    this.run.charge(this.#totals.length);
    const values = (this.#empty ??= this.#another(1)).finish(0);
    // Each row has a list of its own, as it would if it had records.
    return values.map((value) => (Array.isArray(value) ? [...(value as unknown[])] : value));
  }

  /** The same records in so many other groups. `groupOf` has the new one of each, or -1 for none. */
  regrouped(groupOf: Int32Array, groupCount: number): Totalling {
    this.run.charge(this.#totals.length * groupOf.length);
    const other = this.#another(groupCount);
    other.merge(this.partial(), groupOf);
    return other;
  }

  kinds(): string[][] {
    return this.#totals.map((total) => total.kinds?.() ?? []);
  }

  /** The state of each total, in the order of the script. */
  partial(): unknown[] {
    return this.#totals.map((total) => total.partial());
  }

  merge(states: readonly unknown[], groupOf: Int32Array): void {
    this.#each((total, at) => total.merge(states[at], groupOf));
  }

  #another(groupCount: number): Totalling {
    const other = new Totalling(this.run, this.measures, this.record);
    other.grow(groupCount);
    return other;
  }

  #each(work: (total: Total, at: number) => unknown): void {
    let at = 0;
    try {
      for (; at < this.#totals.length; at++) work(this.#totals[at]!, at);
    } catch (error) {
      throw placed(error, this.#calls[at]!.place);
    }
  }
}
