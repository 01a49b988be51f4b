import { placed, Fault, type Bound, type Node } from '@mangler/expr/internal';
import { recordOutsideTotals } from '../formulas/check-formula.js';
import type { Formula } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import { foldOf, type Fold } from './folds.js';
import { totalsIn, type TotalCall } from './total-call.js';

const STEPS_PER_STATE = 6;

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
  readonly #folds: Fold[];
  readonly #readers: (Bound | undefined)[];
  readonly #places: Node['place'][];
  readonly #formulas: Bound[];
  /** The totals of the group that is being finished. */
  readonly #results: unknown[] = [];

  constructor(
    private readonly run: ReportRun,
    measures: readonly Measure[],
  ) {
    const totals = measures.flatMap((measure) => measure.totals);
    this.#folds = totals.map((total) => foldOf(run, total));
    this.#readers = totals.map(({ value }) => value?.bind(run));
    this.#places = totals.map(({ place }) => place);
    const results = this.#results;
    let earlier = 0;
    this.#formulas = measures.map(({ formula, totals: { length } }) => {
      const first = earlier;
      earlier += length;
      return formula.bind(run, (index) => () => results[first + index]);
    });
  }

  /** The states of a new group. */
  start(): unknown[] {
    this.run.charge(STEPS_PER_STATE * this.#folds.length);
    return this.#folds.map((fold) => fold.start());
  }

  add(states: unknown[], record: unknown): void {
    const folds = this.#folds;
    const readers = this.#readers;
    let at = 0;
    try {
      this.run.charge(folds.length);
      for (; at < folds.length; at++)
        states[at] = folds[at]!.add(states[at], readers[at]?.(record));
    } catch (error) {
      throw placed(error, this.#places[at]);
    }
  }

  /** The value of each measure for a group. */
  finish(states: readonly unknown[]): unknown[] {
    this.#folds.forEach((fold, at) => (this.#results[at] = fold.finish(states[at])));
    return this.#formulas.map((formula) => formula());
  }
}
