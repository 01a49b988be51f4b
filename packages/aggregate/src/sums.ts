import { addSumElsewhere, addToSum, countOfSum, divideSum, mergeSum } from './sum-cells.js';
import { WIDTH, type SumElsewhere } from './sum-cells.js';

/** The state of {@link Sums} as plain data, whose buffer may be transferred. */
export interface PartialSums {
  readonly cells: Float64Array;
}

/** The sums of many groups, which are numbered from 0. Sums of decimals are exact. */
export class Sums {
  #cells = new Float64Array(0);
  #groupCount = 0;

  /** Makes room for so many groups in all. It may be called for each new one. */
  grow(groupCount: number): void {
    this.#groupCount = Math.max(this.#groupCount, groupCount);
    const old = this.#cells;
    if (groupCount * WIDTH <= old.length) return;
    this.#cells = new Float64Array(Math.max(groupCount * WIDTH, 2 * old.length));
    this.#cells.set(old);
  }

  /** Adds a number to a group, and passes over `NaN`. */
  add(group: number, number: number): void {
    addToSum(this.#cells, group * WIDTH, number);
  }

  /** Adds each of the first `length` numbers to the group beside it, and passes over `NaN`. */
  addAll(groups: Int32Array, numbers: Float64Array, length: number): void {
    const cells = this.#cells;
    for (let at = 0; at < length; at++) addToSum(cells, groups[at]! * WIDTH, numbers[at]!);
  }

  addSum(group: number, sum: SumElsewhere): void {
    addSumElsewhere(this.#cells, group * WIDTH, sum);
  }

  count(group: number): number {
    return countOfSum(this.#cells, group * WIDTH);
  }

  /** 0 for a group with no numbers. */
  sum(group: number): number {
    return divideSum(this.#cells, group * WIDTH, 1);
  }

  /** `undefined` for a group with no numbers. */
  mean(group: number): number | undefined {
    const count = this.count(group);
    return count === 0 ? undefined : divideSum(this.#cells, group * WIDTH, count);
  }

  /** A copy of the state, for {@link merge}. */
  partial(): PartialSums {
    return { cells: this.#cells.slice(0, this.#groupCount * WIDTH) };
  }

  /** Adds each group of `partial` to the group `groupOf[its number]`, for which there must be room, or for -1 to none. */
  merge({ cells }: PartialSums, groupOf: Int32Array): void {
    const groupCount = Math.min(cells.length / WIDTH, groupOf.length);
    for (let group = 0; group < groupCount; group++) {
      if (groupOf[group]! < 0) continue;
      mergeSum(this.#cells, groupOf[group]! * WIDTH, cells, group * WIDTH);
    }
  }
}
