import { valueAt, type Batch, type Vector } from '@mangler/core/internal';
import type { Column } from './columns.js';
import type { Group } from './file.js';

const BATCH_LENGTH = 4096;
/** A column of texts that seldom repeat gains nothing from a dictionary. */
const MOST_ENTRIES = 65_536;

/** Makes vectors of one column's values, as the library gives them. */
export class Vectors {
  readonly column: Column;
  readonly #codes = new Map<unknown, number>();
  readonly #dictionary: unknown[] = [];

  constructor(column: Column) {
    this.column = column;
  }

  of(data: ArrayLike<unknown>, start: number, length: number): Vector {
    const { type, convert } = this.column;
    const isCoded = type && type !== 'number' && this.#codes.size < MOST_ENTRIES;
    if (isCoded) return this.#coded(data, start, length);
    const floats = type === 'number' && this.#floats(data, start, length);
    if (floats) return { kind: 'floats', floats, gap: null };
    return { kind: 'values', values: Array.from({ length }, (_, at) => convert(data[start + at])) };
  }

  /** There are none if a value is too long for a double. */
  #floats(data: ArrayLike<unknown>, start: number, length: number): Float64Array | undefined {
    const { convert } = this.column;
    const floats = new Float64Array(length);
    for (let at = 0; at < length; at++) {
      const value = convert(data[start + at]) ?? NaN;
      if (typeof value !== 'number') return undefined;
      floats[at] = value;
    }
    return floats;
  }

  #coded(data: ArrayLike<unknown>, start: number, length: number): Vector {
    const [known, dictionary] = [this.#codes, this.#dictionary];
    const codes = new Int32Array(length);
    for (let at = 0; at < length; at++) {
      const value = data[start + at];
      let code = known.get(value);
      if (code === undefined)
        known.set(value, (code = dictionary.push(this.column.convert(value)) - 1));
      codes[at] = code;
    }
    return { kind: 'codes', codes, dictionary };
  }
}

function batchFrom(
  names: readonly string[],
  vectors: readonly Vector[],
  length: number,
  size: number,
): Batch {
  // Copying it makes `__proto__` an ordinary key.
  const template = Object.fromEntries<unknown>(names.map((name) => [name, null]));
  function recordAt(_: unknown, row: number): object {
    const record = { ...template };
    for (let at = 0; at < names.length; at++) record[names[at]!] = valueAt(vectors[at]!, row);
    return record;
  }
  let records: object[] | undefined;
  return {
    length,
    size,
    column: ([name, below]) => (below === undefined ? vectors[names.indexOf(name!)] : undefined),
    rows: () => (records ??= Array.from({ length }, recordAt)),
  };
}

/** The batches of one row group, which has the values of each of the `columns`. */
export function* batchesOf(
  columns: readonly Vectors[],
  { rows, data, bytes }: Group,
): Generator<Batch> {
  const names = columns.map(({ column }) => column.name);
  for (let start = 0; start < rows; start += BATCH_LENGTH) {
    const length = Math.min(BATCH_LENGTH, rows - start);
    const vectors = columns.map((column, at) => column.of(data[at]!, start, length));
    yield batchFrom(names, vectors, length, Math.ceil((bytes * length) / rows));
  }
}
