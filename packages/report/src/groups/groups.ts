import { valueAt, type Vector } from '@mangler/core/internal';
import { columnOf, type Column } from '../batches/column.js';
import { Cursor } from '../batches/cursor.js';
import type { Slice } from '../batches/slice.js';
import type { Formula } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import { grown } from './grown.js';
import { kept } from './kept.js';
import { KeyCodes } from './key-codes.js';
import { PairCodes } from './pair-codes.js';

const STEPS_PER_GROUP = 10;

/** For each key, its value in each group. */
export type GroupValues = readonly (readonly unknown[])[];

/** Numbers groups from 0, in the order first seen, by the values of some keys. With none there is one. */
export class Groups {
  count: number;
  /** The values that each group was first met with, and `null` for a missing one, if they are kept. */
  readonly values: unknown[][];
  readonly #codes: KeyCodes[];
  /** The first key is paired with the second, that pair with the third, and so on. */
  readonly #pairs: PairCodes[];
  #groups = new Int32Array(0);
  #scratch = new Int32Array(0);

  constructor(
    private readonly run: ReportRun,
    keyCount: number,
    keepsValues = false,
  ) {
    run.charge(20 * keyCount);
    this.count = keyCount === 0 ? 1 : 0;
    this.#codes = Array.from({ length: keyCount }, () => new KeyCodes(run));
    this.#pairs = this.#codes.slice(1).map(() => new PairCodes(run));
    this.values = keepsValues ? this.#codes.map(() => []) : [];
  }

  /** How many different values the key at an index has had. */
  countOf(key: number): number {
    return this.#codes[key]!.count;
  }

  /** The group of each record, in an array that holds until the next call. */
  assign(keys: readonly Vector[], cursor: Cursor): Int32Array {
    const groups = (this.#groups = grown(this.#groups, cursor.end));
    if (keys.length === 0) return groups;
    this.#codes[0]!.encode(keys[0]!, cursor, groups);
    this.#pairs.forEach((pairs, at) => {
      const codes = (this.#scratch = grown(this.#scratch, cursor.end));
      this.#codes[at + 1]!.encode(keys[at + 1]!, cursor, codes);
      pairs.encode(groups, codes, cursor.end, groups);
    });
    const { count } = this.#pairs.at(-1) ?? this.#codes[0]!;
    for (let at = 0; this.count < count && at < cursor.end; at++) {
      if (groups[at] === this.count) this.#add(keys, at);
    }
    return groups;
  }

  /** The group here of each of `count` groups that were made elsewhere. */
  merge(values: GroupValues, count: number): Int32Array {
    const cursor = new Cursor();
    cursor.begin(count);
    const keys = values.map((column): Vector => ({ kind: 'values', values: column }));
    const groups = this.assign(keys, cursor);
    if (cursor.fault) throw cursor.fault.error;
    return groups;
  }

  #add(keys: readonly Vector[], at: number): void {
    const { run, values } = this;
    run.charge(STEPS_PER_GROUP + values.length);
    for (let key = 0; key < values.length; key++) {
      const value = valueAt(keys[key]!, at);
      values[key]!.push(run.isMissing(value) ? null : kept(run, value));
    }
    this.count++;
  }
}

/** Groups by the values of formulas. */
export class Grouping extends Groups {
  readonly #columns: Column[];

  constructor(run: ReportRun, formulas: readonly Formula[], keepsValues?: boolean) {
    super(run, formulas.length, keepsValues);
    this.#columns = formulas.map((formula) => columnOf(formula, run));
  }

  /** The group of each record of a batch, in an array that holds until the next call. */
  of(batch: Slice, cursor: Cursor): Int32Array {
    const keys = this.#columns.map((column) => column(batch, cursor));
    return this.assign(keys, cursor);
  }
}
