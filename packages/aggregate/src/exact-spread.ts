// A standard deviation that is the same however its values were split and merged. Its sums have
// about 106 bits, so the order of the additions does not show in the result.
import type { AggregatorObject } from './aggregator-types.js';
import { addNumbers, type Tally } from './numbers.js';
import type { Run } from './run.js';

/** A number, and what rounding has dropped from it. */
type Pair = readonly [number, number];

export interface ExactSpread extends Tally {
  /** The first value. Measuring from it keeps the digits of large values that lie close together. */
  origin: number | bigint;
  sum: Pair;
  squares: Pair;
}

function plus([a, aLow]: Pair, [b, bLow]: Pair): Pair {
  const sum = a + b;
  const taken = sum - a;
  const low = a - (sum - taken) + (b - taken) + aLow + bLow;
  const high = sum + low;
  return [high, low - (high - sum)];
}

/** The first 26 bits of a number. Products of such halves are exact. */
function upperHalf(number: number): number {
  const spread = number * (2 ** 27 + 1);
  return spread - (spread - number);
}

function times([a, aLow]: Pair, [b, bLow]: Pair): Pair {
  const product = a * b;
  const [a1, b1] = [upperHalf(a), upperHalf(b)];
  const [a2, b2] = [a - a1, b - b1];
  return [product, a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a * bLow + aLow * b)];
}

/** Both are numbers, or both BigInts. */
function distance(value: number | bigint, origin: number | bigint): Pair {
  return typeof value === 'bigint'
    ? [Number(value - (origin as bigint)), 0]
    : plus([value, 0], [-origin as number, 0]);
}

function add(spread: ExactSpread, number: number | bigint): void {
  if (spread.count === 1) spread.origin = number;
  const offset = distance(number, spread.origin);
  spread.sum = plus(spread.sum, offset);
  spread.squares = plus(spread.squares, times(offset, offset));
}

/** Adds the sums of later values, moved to the first state's origin. */
export function mergeSpreads(spread: ExactSpread, later: ExactSpread): void {
  const shift = distance(later.origin, spread.origin);
  const moved = plus(later.sum, times(shift, [later.count, 0]));
  spread.sum = plus(spread.sum, moved);
  spread.squares = plus(plus(spread.squares, later.squares), times(shift, plus(later.sum, moved)));
}

export function exactDeviation(run: Run): AggregatorObject<ExactSpread> {
  return {
    start: () => ({ count: 0, big: false, origin: 0, sum: [0, 0], squares: [0, 0] }),
    add(state, value, key) {
      if (typeof value !== 'number' || value !== value || state.big)
        return addNumbers(run, state, value, key, add);
      state.count++;
      add(state, value);
      return state;
    },
    finish({ count, sum, squares }) {
      if (count < 2) return undefined;
      const [scaled] = plus(times(squares, [count, 0]), times(sum, [-sum[0], -sum[1]]));
      return Math.sqrt(Math.max(0, scaled) / (count * (count - 1)));
    },
  };
}
