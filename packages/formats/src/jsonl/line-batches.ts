import { isObject } from '@mangler/core';
import { batchOf, setOwn, valueAt } from '@mangler/core/internal';
import type { Batch, FieldPath, Sieve, Vector } from '@mangler/core/internal';
import type { JsonRules } from '../json/rules.js';
import { Scanner } from '../json/scanner.js';
import { decodeUtf8 } from '../vectors/decode-utf8.js';
import type { VectorBuilder } from '../vectors/vector-builder.js';
import { LineScanner } from './line-scanner.js';
import { Wanted } from './wanted.js';

/** The most records in a batch. */
export const BATCH_ROWS = 4096;
/** A batch of many fields has fewer. */
const BATCH_CELLS = 500_000;

/** Gathers lines, and the records that the general reader made of odd ones, into batches. */
export class LineBatches {
  readonly scanner: LineScanner;
  readonly #rules: JsonRules;
  readonly #sieve: Sieve | undefined;
  readonly #capacity: number;
  readonly #wanted = new Wanted();
  readonly #columns: readonly VectorBuilder[];
  /** By row. */
  #built = new Map<number, unknown>();

  constructor(fields: readonly FieldPath[], rules: JsonRules, sieve?: Sieve) {
    this.#sieve = sieve;
    this.#rules = rules;
    const rows = (this.#capacity = Math.min(BATCH_ROWS, Math.ceil(BATCH_CELLS / fields.length)));
    this.#columns = [...new Set(fields.map((path) => this.#wanted.add(path, rows)))];
    this.scanner = new LineScanner(this.#wanted, rows, rules);
  }

  get length(): number {
    return this.scanner.row;
  }

  get isFull(): boolean {
    return this.length === this.#capacity;
  }

  add(record: unknown): void {
    this.#wanted.put(this.scanner.row, record);
    if (!isObject(record)) this.#wanted.misfits.areAny ||= this.#wanted.hasNames;
    this.#built.set(this.scanner.row++, record);
  }

  /** The rows so far, whose lines are in `view`. The batch holds until {@link begin}. */
  finish(view: DataView): Batch {
    const { length } = this;
    this.scanner.parcel.deliver();
    const vectors = new Map<VectorBuilder | undefined, Vector>();
    for (const column of this.#columns) vectors.set(column, column.finish(length));
    if (this.#wanted.misfits.areAny) vectors.clear();
    if (this.#sieve && vectors.size > 0)
      return batchOf(this.#records(view, this.#sifter([...vectors.values()])));
    let records: unknown[] | undefined;
    return {
      length,
      column: (path) => vectors.get(this.#wanted.find(path)?.column),
      rows: () => (records ??= this.#records(view)),
    };
  }

  begin(): void {
    this.#built = new Map();
    this.#wanted.misfits.areAny = false;
    for (const column of this.#columns) column.begin(this.length);
    this.scanner.begin();
  }

  /** Tells whether a row passes the sieve, whose names have these vectors. */
  #sifter(vectors: readonly Vector[]): (row: number) => boolean {
    const { names, passes } = this.#sieve!;
    return (row) => {
      const part = {};
      for (let at = 0; at < names.length; at++) {
        const value = valueAt(vectors[at]!, row);
        if (value !== undefined) setOwn(part, names[at]!, value);
      }
      return passes(part);
    };
  }

  #records(view: DataView, isWanted: (row: number) => boolean = () => true): unknown[] {
    const { bounds, row: length } = this.scanner;
    const records: unknown[] = [];
    const take = (_: unknown, record: unknown): undefined => void records.push(record);
    // All that these lines call for has been noted.
    const rules = { ...this.#rules, refusesRepeatedKeys: false, notes: { add() {} } };
    const reader = new Scanner({ takesAll: true, enter: () => 'build', take }, rules);
    for (let row = 0; row < length; row++) {
      if (this.#built.has(row)) {
        records.push(this.#built.get(row));
        continue;
      }
      if (!isWanted(row)) continue;
      const start = bounds[2 * row]!;
      const follows = (next: number): boolean =>
        next < length &&
        !this.#built.has(next) &&
        bounds[2 * next] === bounds[2 * next - 1] &&
        isWanted(next);
      while (follows(row + 1)) row++;
      reader.push(decodeUtf8(view, start, bounds[2 * row + 1]!));
    }
    return records;
  }
}
