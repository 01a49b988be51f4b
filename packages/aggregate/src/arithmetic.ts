import type { AggregatorObject } from './aggregator-types.js';
import { addNumbers, type Tally } from './numbers.js';
import type { Run } from './run.js';
import { addToSum, divideSum, WIDTH } from './sum-cells.js';

/** Groups share their floats, since a typed array for each is slow to make. */
const GROUPS_IN_BLOCK = 128;

interface Total extends Tally {
  readonly cells: Float64Array;
  readonly at: number;
  exact: bigint;
}

function addToTotal(total: Total, number: number | bigint): void {
  if (typeof number === 'bigint') total.exact += number;
  else addToSum(total.cells, total.at, number);
}

function totalling(run: Run, finish: (total: Total) => unknown): AggregatorObject<Total> {
  let cells = new Float64Array(WIDTH);
  let at = -WIDTH;
  return {
    start() {
      at += WIDTH;
      if (at === cells.length) [cells, at] = [new Float64Array(GROUPS_IN_BLOCK * WIDTH), 0];
      return { count: 0, big: false, cells, at, exact: 0n };
    },
    add(total, value, key) {
      if (typeof value !== 'number' || value !== value || total.big) {
        return addNumbers(run, total, value, key, addToTotal);
      }
      total.count++;
      addToSum(total.cells, total.at, value);
      return total;
    },
    finish,
  };
}

export function sum(run: Run): AggregatorObject {
  return totalling(run, ({ big, exact, cells, at }) => (big ? exact : divideSum(cells, at, 1)));
}

export function mean(run: Run): AggregatorObject {
  return totalling(run, ({ count, big, exact, cells, at }) => {
    if (count === 0) return undefined;
    return big ? Number(exact) / count : divideSum(cells, at, count);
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
