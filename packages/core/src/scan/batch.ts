/** The keys from a record to one of its fields. */
export type FieldPath = readonly string[];

/** Numbers. A place that has none holds `NaN`, which stands for `gap`. */
export interface Floats {
  readonly kind: 'floats';
  readonly floats: Float64Array;
  readonly gap: null | undefined;
}

/**
 * Primitives that repeat, each as its index in `dictionary`. A dictionary only grows, and is the same
 * array from batch to batch for as long as its codes keep their meaning, so what is worked out for an
 * entry can be kept. Two entries may be equal.
 */
export interface Codes {
  readonly kind: 'codes';
  readonly codes: Int32Array;
  readonly dictionary: readonly unknown[];
}

/** Any values. */
export interface Values {
  readonly kind: 'values';
  readonly values: readonly unknown[];
}

/** One value for each record of a batch. Its array may be longer than the batch. */
export type Vector = Floats | Codes | Values;

/**
 * A bounded number of records. It holds only until the next batch is asked for, so that a scan can
 * fill the same memory again. The records and values that were taken from it last, and keep nothing
 * of the file alive but themselves.
 */
export interface Batch {
  readonly length: number;
  /** How many bytes or characters it was read from, if it was read. */
  readonly size?: number;
  /** What came of the reader's shared work on some records, which this batch gives in their place. */
  readonly outcome?: unknown;
  /**
   * What lies at a wanted path in each record, by own properties, or `undefined` where nothing does.
   * There is no vector where the batch has only its records, or where one would hide that a name was
   * sought in a list.
   */
  column(path: FieldPath): Vector | undefined;
  /** The records, with the wanted fields at the least. They may be built only now. */
  rows(): readonly unknown[];
}

/** The value at an index of a vector. */
export function valueAt(vector: Vector, index: number): unknown {
  if (vector.kind === 'values') return vector.values[index];
  if (vector.kind === 'codes') return vector.dictionary[vector.codes[index]!];
  const number = vector.floats[index]!;
  return number === number ? number : vector.gap;
}

function noColumn(): undefined {
  return undefined;
}

/** Records as a batch. They are not copied. */
export function batchOf(records: readonly unknown[]): Batch {
  return { length: records.length, column: noColumn, rows: () => records };
}
