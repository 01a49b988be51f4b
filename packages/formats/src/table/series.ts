/** How many of its last numbers a series keeps. */
export const REACH = 1000;

/** A stretch of a series, as plain data. */
export interface SeriesSummary {
  readonly sum: number;
  readonly terms: number;
  readonly last: Float64Array;
}

/** The numbers of one column so far: their sums, and the last of them. A row with none has `NaN`. */
export class Series {
  sum = 0;
  /** How many were not 0. */
  terms = 0;
  /** The sum and the terms at the last total. */
  mark: readonly [sum: number, terms: number] = [0, 0];
  readonly #last = new Float64Array(2 * REACH);
  #length = 0;

  /** How many are kept. */
  get length(): number {
    return Math.min(this.#length, REACH);
  }

  /** The number that lies `steps` rows above the last. */
  back(steps: number): number {
    return this.#last[this.#length - 1 - steps] ?? NaN;
  }

  add(value: number): void {
    this.#makeRoom(1);
    this.#last[this.#length++] = value;
    if (!value) return;
    this.sum += value;
    this.terms++;
  }

  addAll(values: Float64Array, from: number, to: number): void {
    let [sum, terms] = [0, 0];
    for (let at = from; at < to; at++) {
      const value = values[at]!;
      if (value === 0 || value !== value) continue;
      sum += value;
      terms++;
    }
    this.absorb({ sum, terms, last: values.subarray(Math.max(from, to - REACH), to) });
  }

  summary(): SeriesSummary {
    const last = this.#last.slice(this.#length - this.length, this.#length);
    return { sum: this.sum, terms: this.terms, last };
  }

  absorb({ sum, terms, last }: SeriesSummary): void {
    this.sum += sum;
    this.terms += terms;
    this.#makeRoom(last.length);
    this.#last.set(last, this.#length);
    this.#length += last.length;
  }

  #makeRoom(count: number): void {
    if (this.#length + count <= 2 * REACH) return;
    this.#last.copyWithin(0, this.#length - REACH, this.#length);
    this.#length = REACH;
  }
}
