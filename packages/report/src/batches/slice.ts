import { isArray } from '@mangler/core';
import { isLiteral, type Batch, type FieldPath, type Vector } from '@mangler/core/internal';

/** How many records a step hands on at a time. */
export const BATCH_SIZE = 1024;

/** A batch as steps pass it on. */
export interface Slice extends Batch {
  /** Whether a column may be codes into a dictionary. */
  readonly hasDictionaries: boolean;
  rowAt(index: number): unknown;
  /** The records at the first `count` of these indexes. It may keep the array. */
  pick(indexes: Int32Array, count: number): Slice;
}

export function pickValues(
  values: readonly unknown[],
  indexes: Int32Array,
  count: number,
): unknown[] {
  const picked = new Array<unknown>(count);
  for (let at = 0; at < count; at++) picked[at] = values[indexes[at]!];
  return picked;
}

/** Records as they are, from the host or from a step. */
export class RecordSlice implements Slice {
  readonly hasDictionaries = false;
  readonly length: number;
  readonly #records: readonly unknown[];
  /** Whether all are plain objects. Finding out is slower than reading a field, so it is done once. */
  #arePlain: boolean | undefined;

  constructor(records: readonly unknown[], arePlain?: true) {
    this.length = records.length;
    this.#records = records;
    this.#arePlain = arePlain;
  }

  /** A field that no plain object could inherit. Anything else takes a formula's closer look. */
  column(path: FieldPath): Vector | undefined {
    const records = this.#records;
    const name = path[0]!;
    if (path.length !== 1 || name in Object.prototype) return undefined;
    if (!(this.#arePlain ??= records.every(isLiteral))) return undefined;
    const values = new Array<unknown>(records.length);
    for (let at = 0; at < records.length; at++) {
      const value = (records[at] as Record<string, unknown>)[name];
      values[at] = typeof value === 'function' ? undefined : value;
    }
    return { kind: 'values', values };
  }

  rows(): readonly unknown[] {
    return this.#records;
  }

  rowAt(index: number): unknown {
    return this.#records[index];
  }

  pick(indexes: Int32Array, count: number): Slice {
    if (count === this.length) return this;
    return new RecordSlice(pickValues(this.#records, indexes, count), this.#arePlain || undefined);
  }
}

/** Any number of records, in batches. */
export function* slicesOf(records: Iterable<unknown>): Generator<Slice> {
  if (isArray(records)) {
    for (let at = 0; at < records.length; at += BATCH_SIZE) {
      yield new RecordSlice(
        records.length > BATCH_SIZE ? records.slice(at, at + BATCH_SIZE) : records,
      );
    }
    return;
  }
  const batch: unknown[] = [];
  for (const record of records)
    if (batch.push(record) === BATCH_SIZE) yield new RecordSlice(batch.splice(0));
  if (batch.length > 0) yield new RecordSlice(batch);
}

/** The records of a batch from `start` to before `end`. */
export function rangeOf(batch: Slice, start: number, end: number): Slice {
  const indexes = new Int32Array(Math.max(0, Math.min(end, batch.length) - start));
  for (let at = 0; at < indexes.length; at++) indexes[at] = start + at;
  return batch.pick(indexes, indexes.length);
}
