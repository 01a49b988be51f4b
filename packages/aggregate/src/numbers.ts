import { isMissing, parseExact, standsFor } from '@mangler/core/internal';
import { eachValue, unusable, type Run } from './run.js';

/** What every arithmetic aggregator knows of its group so far. */
export interface Tally {
  count: number;
  /** Whether the values are BigInts. They cannot be mixed with numbers. */
  big: boolean;
}

/** The number that a value counts as, or `NaN`. */
function asNumber(value: unknown, { meter }: Run): number | bigint {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'string') return parseExact(value, meter);
  return typeof value === 'boolean' ? +value : NaN;
}

/** Counts each number in a value and hands it to `take`; refuses what is no number. */
export function addNumbers<State extends Tally>(
  run: Run,
  state: State,
  value: unknown,
  key: unknown,
  take: (state: State, number: number | bigint) => void,
): State {
  eachValue(run, value, key, (given) => {
    const one = standsFor(given);
    if (typeof one === 'string') run.meter?.charge(one.length >> 4);
    if (isMissing(one)) return;
    const number = asNumber(one, run);
    if (Number.isNaN(number)) throw unusable(run, key, one, 'which is not a number');
    const big = typeof number === 'bigint';
    if (big && one !== number) {
      throw unusable(run, key, one, 'which a number would round, or its total; use BigInts');
    }
    if (state.count > 0 && big !== state.big) {
      throw unusable(run, key, one, 'but BigInts and numbers cannot be mixed');
    }
    state.big = big;
    state.count++;
    take(state, number);
  });
  return state;
}
