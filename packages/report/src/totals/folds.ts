// The totals in which each group has a state of its own.
import { Extremes, foldFor, type ExtremeState } from '@mangler/aggregate/internal';
import { Fault } from '@mangler/expr/internal';
import { finiteAt } from '../formulas/operands.js';
import { kept } from '../groups/kept.js';
import type { ReportRun } from '../report-run.js';
import { arithmeticRun } from './sums.js';
import type { TotalCall } from './total-call.js';
import type { Fold } from './total.js';

/** The standard deviation, or for a number that quantile. */
export function spreadFold(run: ReportRun, call: TotalCall, how: 'stddev' | number): Fold<unknown> {
  const fold = foldFor(how, arithmeticRun(run, call));
  const finite = finiteAt(run, call.place, call.name);
  return { ...fold, finish: (state) => finite(fold.finish(state) ?? null) };
}

/** Does some work of the one order, whose refusals become faults of the script. */
export function ordered<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw Fault.from(error);
  }
}

/** The least value for the sign 1, and the greatest for -1. */
export function extremeFold(run: ReportRun, sign: 1 | -1): Fold<ExtremeState> {
  const extremes = new Extremes(run.order, sign);
  return {
    start: () => (run.charge(10), extremes.start()),
    add(state, value) {
      if (typeof value === 'string') run.chargeText(value);
      try {
        extremes.add(state, value);
      } catch (error) {
        throw Fault.from(error);
      }
      return state;
    },
    merge: (state, later) => (ordered(() => extremes.merge(state, later)), state),
    finish: (state) => ordered(() => extremes.finish(state)) ?? null,
    kindsIn: ({ leaders }) =>
      leaders.flatMap(
        ({ best: { key }, clash }) =>
          clash?.kinds ?? (key.readings ?? [key]).map(({ kind }) => kind),
      ),
  };
}

/** The states of groups whose least or greatest values were found elsewhere. */
export function extremeStatesOf(
  run: ReportRun,
  sign: 1 | -1,
  values: readonly unknown[],
): ExtremeState[] {
  const fold = extremeFold(run, sign);
  return values.map((value) => fold.add(fold.start(), value));
}

/** The value of the first record. Until there is one, the state is `undefined`. */
export function firstFold(run: ReportRun): Fold<unknown> {
  return {
    start: () => undefined,
    add: (state, value) => (state === undefined ? kept(run, value ?? null) : state),
    merge: (state, later) => (state === undefined ? later : state),
    finish: (state) => state ?? null,
  };
}
