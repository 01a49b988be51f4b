import { valueAt, type Vector } from '@mangler/core/internal';
import type { Cursor } from '../batches/cursor.js';
import { Groups } from '../groups/groups.js';
import { grown } from '../groups/grown.js';
import { PairCodes } from '../groups/pair-codes.js';
import type { ReportRun } from '../report-run.js';
import type { Total } from './total.js';

/** How many records each group has, or how many whose value `counts`. */
export function counting(counts: (value: unknown) => boolean): Total<ArrayLike<number>> {
  let totals = new Float64Array(0);
  let size = 0;
  return {
    grow: (groupCount) => void (totals = grown(totals, (size = groupCount))),
    add(groups, values, cursor) {
      const own = totals;
      let at = 0;
      try {
        for (const { end } = cursor; at < end; at++) {
          if (!values || counts(valueAt(values, at))) own[groups[at]!]!++;
        }
      } catch (error) {
        cursor.stopAt(at, error);
      }
    },
    result: (group) => totals[group],
    partial: () => totals.slice(0, size),
    merge(later, groupOf) {
      for (let at = 0; at < later.length; at++) {
        if (groupOf[at]! >= 0) totals[groupOf[at]!]! += later[at]!;
      }
    },
  };
}

interface DistinctState {
  /** The different values of all groups. */
  readonly values: readonly unknown[];
  /** A group, and the index of a value that it has; and so on. */
  readonly pairs: Int32Array;
}

/** How many different values each group has. */
export class DistinctCount implements Total<DistinctState> {
  readonly #values: Groups;
  readonly #pairs: PairCodes;
  #totals = new Float64Array(0);

  constructor(run: ReportRun) {
    this.#values = new Groups(run, 1, true);
    this.#pairs = new PairCodes(run);
  }

  grow(groupCount: number): void {
    this.#totals = grown(this.#totals, groupCount);
  }

  add(groups: Int32Array, values: Vector | undefined, cursor: Cursor): void {
    const codes = this.#values.assign([values!], cursor);
    this.#addPairs(groups, codes, cursor.end);
  }

  result(group: number): unknown {
    return this.#totals[group];
  }

  partial(): DistinctState {
    const { pairs, count } = this.#pairs;
    return { values: this.#values.values[0]!, pairs: pairs.slice(0, 2 * count) };
  }

  merge({ values, pairs }: DistinctState, groupOf: Int32Array): void {
    const codeOf = this.#values.merge([values], values.length);
    const [groups, codes] = [new Int32Array(pairs.length / 2), new Int32Array(pairs.length / 2)];
    let length = 0;
    for (let at = 0; at < pairs.length; at += 2) {
      groups[length] = groupOf[pairs[at]!]!;
      if (groups[length]! >= 0) codes[length++] = codeOf[pairs[at + 1]!]!;
    }
    this.#addPairs(groups, codes, length);
  }

  #addPairs(groups: Int32Array, codes: Int32Array, length: number): void {
    const known = this.#pairs.count;
    this.#pairs.encode(groups, codes, length, codes);
    const [{ pairs, count }, values] = [this.#pairs, this.#values.values[0]!];
    for (let pair = known; pair < count; pair++) {
      if (values[pairs[2 * pair + 1]!] !== null) this.#totals[pairs[2 * pair]!]!++;
    }
  }
}
