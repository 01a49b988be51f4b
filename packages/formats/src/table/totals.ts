import { termIn } from './numbers.js';
import type { Counted } from './plan.js';
import type { Row } from './rows.js';
import { REACH, Series } from './series.js';

/** Fewer rows than this add up to the next too often by chance. */
const FEWEST_SUMMED = 5;
/** This many never do, so one column that sums them is enough. */
const MANY_SUMMED = 100;
/** After this many rows that proved to be no totals, sums are looked for only nearby. */
const PATIENCE = 100;
const NEARBY = 50;

/** A column, with its numbers so far. */
export interface Watched extends Counted {
  readonly series: Series;
  /** Its numbers in the totals that were found. */
  readonly totals: Series;
}

/** The sum and the count of terms that a column has over some rows. */
type Span = (column: number) => readonly [sum: number, terms: number];

/** How far a total may be from the sum of cells that were rounded for show. */
const ROUNDING = 0.005;

function isClose(value: number, sum: number, share = 1e-9): boolean {
  return Math.abs(sum - value) <= Math.abs(value) * share;
}

/** Tells totals from data by their numbers. It is given each row in turn. */
export class Totals {
  columns: readonly Watched[];
  /** The numbers of the row in hand. */
  readonly numbers: Float64Array;
  #misses = 0;
  readonly #below = new WeakMap<Row, number[]>();

  constructor(counted: readonly Counted[]) {
    this.columns = counted.map((one) => ({ ...one, series: new Series(), totals: new Series() }));
    this.numbers = new Float64Array(counted.length);
  }

  /** From here on, looks only at these columns, or else at the last, where totals tend to be. */
  narrow(isWanted: (index: number) => boolean): void {
    const wanted = this.columns.filter(({ index }) => isWanted(index));
    this.columns = wanted.length > 0 ? wanted : this.columns.slice(-1);
  }

  take(cells: readonly string[]): void {
    const { columns, numbers } = this;
    for (let at = 0; at < columns.length; at++)
      numbers[at] = termIn(cells[columns[at]!.index] ?? '', columns[at]!.mark);
  }

  /** Counts the row in hand as data. */
  addData(): void {
    const { columns, numbers } = this;
    for (let at = 0; at < columns.length; at++) columns[at]!.series.add(numbers[at]!);
  }

  /** Counts the row in hand as a total. */
  addTotal(): void {
    this.columns.forEach(({ series, totals }, at) => {
      totals.add(this.numbers[at]!);
      series.mark = [series.sum, series.terms];
    });
  }

  /** Whether the row in hand sums all the rows above, whatever its label says. */
  sumsAll(): boolean {
    const { columns, numbers } = this;
    let count = 0;
    let sums = 0;
    for (let at = 0; at < columns.length; at++) {
      const { series } = columns[at]!;
      const value = numbers[at]!;
      if (!value || value === series.back(0)) continue;
      count++;
      if (series.terms < FEWEST_SUMMED || !isClose(value, series.sum)) continue;
      if (series.terms >= MANY_SUMMED) return true;
      sums++;
    }
    return sums > 0 && sums * 2 >= count;
  }

  /** How many numbers it sums, if it sums all the rows above, however few they are. Otherwise 0. */
  countSummed(): number {
    const { columns } = this;
    const above = this.#unrepeated((at) => columns[at]!.series.back(0));
    if (!this.#isSure(above, this.#allAbove)) return 0;
    return Math.max(...this.#matches(above, this.#allAbove).map((at) => this.#allAbove(at)[1]));
  }

  /** Whether it sums two or more adjacent rows: above it, or the first of one of the lists below it. */
  sumsSome(below: readonly (() => Iterable<Row>)[]): boolean {
    const { columns } = this;
    const reach = this.#misses < PATIENCE ? Infinity : NEARBY;
    const above = this.#unrepeated((at) => columns[at]!.series.back(0));
    const isTotal =
      this.#isSure(above, this.#allAbove) ||
      this.#isSure(above, this.#sinceTotal) ||
      this.#search(this.#rowsAbove('series'), reach, true) ||
      below.some((rows) => this.#search(this.#rowsBelow(rows()), reach, true));
    if (!isTotal) this.#misses++;
    return isTotal;
  }

  /** Whether it sums one row, other totals or only zeros; or, if its label is plainly a total's, its group. */
  sumsLittle(isPlain: boolean): boolean {
    const { columns, numbers } = this;
    const all = this.#unrepeated(() => NaN);
    if (all.length === 0)
      return columns.some(({ series }, at) => numbers[at] === 0 && !series.back(0));
    return (
      this.#matches(all, (at) => [columns[at]!.series.back(0), 1]).length > 0 ||
      (isPlain && this.#matches(all, this.#sinceTotal, ROUNDING).length > 0) ||
      this.#search(this.#rowsAbove('totals'), this.#misses < PATIENCE ? REACH : NEARBY, false)
    );
  }

  readonly #allAbove: Span = (at) => {
    const { sum, terms } = this.columns[at]!.series;
    return [sum, terms];
  };

  readonly #sinceTotal: Span = (at) => {
    const { sum, terms, mark } = this.columns[at]!.series;
    return [sum - mark[0], terms - mark[1]];
  };

  /** The columns whose number counts. One that the next row has too is a year or a code. */
  #unrepeated(next: (column: number) => number): number[] {
    const { numbers } = this;
    return [...this.columns.keys()].filter((at) => numbers[at] && numbers[at] !== next(at));
  }

  /** The columns that sum a span, if they are half of those that count. */
  #matches(counting: readonly number[], span: Span, share?: number): number[] {
    const matches = counting.filter((at) => isClose(this.numbers[at]!, span(at)[0], share));
    return matches.length * 2 >= counting.length ? matches : [];
  }

  /** Small whole numbers add up by chance. */
  #isSure(counting: readonly number[], span: Span): boolean {
    return this.#matches(counting, span).some((at) => {
      const value = this.numbers[at]!;
      return span(at)[1] > 1 && (Math.abs(value) >= 10 || !Number.isInteger(value));
    });
  }

  /** Tries ever longer spans of rows. */
  #search(rows: Iterable<readonly number[]>, reach: number, mustBeSure: boolean): boolean {
    const sums = this.columns.map((): [number, number] => [0, 0]);
    const span: Span = (at) => sums[at]!;
    let counting: number[] | undefined;
    let left = reach;
    for (const row of rows) {
      counting ??= this.#unrepeated((at) => (mustBeSure ? row[at]! : NaN));
      if (counting.length === 0 || left-- === 0) break;
      let isNear = false;
      for (const at of counting) {
        if (!row[at]) continue;
        sums[at]![1]++;
        if (isClose(this.numbers[at]!, (sums[at]![0] += row[at]))) isNear = true;
      }
      if (!isNear) continue;
      if (mustBeSure ? this.#isSure(counting, span) : this.#matches(counting, span).length > 0)
        return true;
    }
    return false;
  }

  *#rowsAbove(kind: 'series' | 'totals'): Generator<number[]> {
    const length = this.columns[0]?.[kind].length ?? 0;
    for (let steps = 0; steps < length; steps++)
      yield this.columns.map((column) => column[kind].back(steps));
  }

  *#rowsBelow(rows: Iterable<Row>): Generator<number[]> {
    for (const row of rows) {
      const numbers =
        this.#below.get(row) ??
        this.columns.map(({ index, mark }) => termIn(row.cells[index] ?? '', mark));
      this.#below.set(row, numbers);
      yield numbers;
    }
  }
}
