import type { AggregatorObject } from './aggregator-types.js';
import { exactDeviation, mergeSpreads } from './exact-spread.js';
import { addNumbers, type Tally } from './numbers.js';
import { quantileOf, type Sample } from './quantile.js';
import type { Run } from './run.js';

/** A total of one group, whose state is plain data. */
interface MergeableFold {
  start(): unknown;
  add(state: unknown, value: unknown): unknown;
  /** Takes in the state of later values, and leaves that as it is. */
  merge(state: unknown, later: unknown): unknown;
  finish(state: unknown): unknown;
  kindsIn(this: void, state: unknown): string[];
}

function mergeSamples(sample: Sample, { numbers }: Sample): void {
  for (const number of numbers) sample.numbers.push(number);
}

function mergeable<State extends Tally>(
  run: Run,
  fold: AggregatorObject<State>,
  merge: (state: State, later: State) => void,
  copy: (state: State) => State,
): MergeableFold {
  return {
    ...(fold as Omit<MergeableFold, 'merge' | 'kindsIn'>),
    kindsIn: ({ count, big }: State) => (count === 0 ? [] : [big ? 'bigint' : 'number']),
    merge(state: State, later: State) {
      if (later.count === 0) return state;
      if (state.count === 0) return copy(later);
      // A value of the other kind is refused as it would have been in one pass.
      addNumbers(run, { ...state }, later.big ? 0n : 0, undefined, () => {});
      merge(state, later);
      state.count += later.count;
      return state;
    },
  };
}

/** The standard deviation, or for a number that quantile, for a caller with a loop of its own. */
export function foldFor(how: 'stddev' | number, run: Run): MergeableFold {
  if (how === 'stddev')
    return mergeable(run, exactDeviation(run), mergeSpreads, (state) => ({ ...state }));
  return mergeable(run, quantileOf(run, how), mergeSamples, (state) => ({
    ...state,
    numbers: [...state.numbers],
  }));
}
