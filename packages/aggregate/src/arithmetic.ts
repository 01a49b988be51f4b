import type { AggregatorObject } from './aggregator-types.js';
import { addNumbers, type Tally } from './numbers.js';
import type { Run } from './run.js';

/** A power of two, so that dividing by it is exact. */
const SCALE = 0x10000000000000000;

interface Total extends Tally {
  sum: number;
  /** What rounding has dropped from `sum` (Neumaier's compensation). */
  lost: number;
  /** What was set aside, divided by {@link SCALE}, when finite values would have overflowed. */
  carried: number;
  exact: bigint;
}

function addFloat(total: Total, number: number): void {
  const { sum } = total;
  const next = sum + number;
  if (Number.isFinite(next)) {
    total.lost += Math.abs(sum) >= Math.abs(number) ? sum - next + number : number - next + sum;
    total.sum = next;
  } else if (Number.isFinite(sum) && Number.isFinite(number)) {
    total.carried += sum / SCALE;
    total.sum = number;
  } else {
    total.sum = next;
  }
}

function addToTotal(total: Total, number: number | bigint): void {
  if (typeof number === 'bigint') total.exact += number;
  else addFloat(total, number);
}

function divide({ sum, lost, carried }: Total, divisor: number): number {
  if (carried === 0) return (sum + lost) / divisor;
  return ((carried + sum / SCALE) / divisor) * SCALE + lost / divisor;
}

function totalling(run: Run, finish: (total: Total) => unknown): AggregatorObject<Total> {
  return {
    start: () => ({ count: 0, big: false, sum: 0, lost: 0, carried: 0, exact: 0n }),
    add(total, value, key) {
      if (typeof value !== 'number' || value !== value || total.big) {
        return addNumbers(run, total, value, key, addToTotal);
      }
      total.count++;
      addFloat(total, value);
      return total;
    },
    finish,
  };
}

export function sum(run: Run): AggregatorObject {
  return totalling(run, (total) => (total.big ? total.exact : divide(total, 1)));
}

export function mean(run: Run): AggregatorObject {
  return totalling(run, (total) => {
    if (total.count === 0) return undefined;
    return total.big ? Number(total.exact) / total.count : divide(total, total.count);
  });
}

interface Product extends Tally {
  float: number;
  exact: bigint;
}

function multiply(product: Product, number: number | bigint): void {
  if (typeof number === 'bigint') product.exact *= number;
  else product.float *= number;
}

export function product(run: Run): AggregatorObject<Product> {
  return {
    start: () => ({ count: 0, big: false, float: 1, exact: 1n }),
    add: (state, value, key) => addNumbers(run, state, value, key, multiply),
    finish: ({ big, exact, float }) => (big ? exact : float),
  };
}

interface Spread extends Tally {
  /** The first value. Measuring from it keeps the digits of large values that lie close together. */
  origin: number | bigint;
  mean: number;
  squares: number;
}

/** Welford's update, which does not subtract two large sums. */
function addToSpread(spread: Spread, number: number | bigint): void {
  if (spread.count === 1) spread.origin = number;
  // Both are numbers, or both BigInts.
  const offset = Number((number as number) - (spread.origin as number));
  const distance = offset - spread.mean;
  spread.mean += distance / spread.count;
  spread.squares += distance * (offset - spread.mean);
}

export function standardDeviation(run: Run): AggregatorObject<Spread> {
  return {
    start: () => ({ count: 0, big: false, origin: 0, mean: 0, squares: 0 }),
    add: (state, value, key) => addNumbers(run, state, value, key, addToSpread),
    finish: ({ count, squares }) => (count < 2 ? undefined : Math.sqrt(squares / (count - 1))),
  };
}
