import type { Subject } from '../errors/mangler-error.js';
import type { Field, View } from '../view/view-types.js';

/** Something that looks wrong, or a judgement that was made, in the input or in a script. */
export interface Note extends Subject {
  readonly code: string;
  readonly message: string;
  readonly source: 'input' | 'script';
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;
}

/**
 * Records that are read only as fast as they are taken, and only once. The source is closed when the
 * loop is left or anything throws.
 */
export interface RecordStream<T = unknown> extends AsyncIterable<T> {
  /** The fast way through. No batch is empty. */
  batches(): AsyncIterable<readonly T[]>;
  toArray(): Promise<T[]>;
  /** The names of the records' fields, in order: those known so far, and all of them at the end. */
  readonly columns: readonly string[];
  /** The type and format of each of the columns, as far as they are known. */
  readonly fields: readonly Field[];
  /** How the records should look. A total row is listed by the time that it is given. */
  readonly view: View;
  /** The notes so far, the source's first. They are complete at the end. */
  readonly notes: readonly Note[];
}
