// The arithmetic of every sum and mean. A sum lies in `WIDTH` floats, from `at` on.
import { divideDecimals, settleSum } from '@mangler/core/internal';

const COUNT = 0;
const MAGNITUDES = 1;
/** A pair: the sum, and what rounding has dropped from it. With some 106 bits, order does not show. */
const SUM = 2;
/** Such a pair for the numbers that could make a sum overflow, each divided by `SCALE`. */
const HUGE_SUM = 4;
export const WIDTH = 6;

const HUGE = 1e289;
/** A power of two, so that dividing by it is exact. */
const SCALE = 0x10000000000000000;

/** Knuth's two-sum, which needs no branch. */
function addToPair(cells: Float64Array, at: number, number: number): void {
  const sum = cells[at]!;
  const next = sum + number;
  const taken = next - sum;
  cells[at] = next;
  cells[at + 1]! += sum - (next - taken) + (number - taken);
}

/** Adds a number, and passes over `NaN`. */
export function addToSum(cells: Float64Array, at: number, number: number): void {
  const magnitude = Math.abs(number);
  if (magnitude < HUGE) {
    cells[at + MAGNITUDES]! += magnitude;
    addToPair(cells, at + SUM, number);
  } else if (number === number) addToPair(cells, at + HUGE_SUM, number / SCALE);
  else return;
  cells[at + COUNT]!++;
}

/** Adds the sum at `from` in `others`. */
export function mergeSum(
  cells: Float64Array,
  at: number,
  others: Float64Array,
  from: number,
): void {
  for (let cell = 0; cell < WIDTH; cell++) {
    if (cell === SUM || cell === HUGE_SUM) addToPair(cells, at + cell, others[from + cell]!);
    else cells[at + cell]! += others[from + cell]!;
  }
}

/** The sum of numbers that were added up elsewhere, none of them huge. */
export interface SumElsewhere {
  readonly sum: number;
  /** What rounding has dropped from the sum. */
  readonly rest: number;
  readonly magnitudes: number;
  readonly count: number;
}

export function addSumElsewhere(cells: Float64Array, at: number, other: SumElsewhere): void {
  addToPair(cells, at + SUM, other.sum);
  cells[at + SUM + 1]! += other.rest;
  cells[at + MAGNITUDES]! += other.magnitudes;
  cells[at + COUNT]! += other.count;
}

/** How many numbers were added. */
export function countOfSum(cells: Float64Array, at: number): number {
  return cells[at + COUNT]!;
}

/** The sum over `divisor`, which overflows only if that result does. */
export function divideSum(cells: Float64Array, at: number, divisor: number): number {
  const sum = settleSum(cells[at + SUM]! + cells[at + SUM + 1]!, cells[at + MAGNITUDES]!);
  // Beside an infinite sum, what was dropped is `NaN`.
  const huge = cells[at + HUGE_SUM]! + (cells[at + HUGE_SUM + 1]! || 0);
  if (huge !== 0) return ((huge + sum / SCALE) / divisor) * SCALE;
  return divisor === 1 ? sum : divideDecimals(sum, divisor);
}
