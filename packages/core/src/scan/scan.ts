import type { Note } from '../stream/stream-types.js';
import type { Batch, FieldPath } from './batch.js';
import type { Memory } from './memory.js';
import type { SharedWork } from './shared-work.js';

/** What is known of a field before its values are read. */
export interface SchemaField {
  readonly name: string;
  readonly type?: 'number' | 'text' | 'boolean' | 'date' | undefined;
  /** How its numbers were written, as a spreadsheet's format code. */
  readonly format?: string | undefined;
  /** The name of a file that lacks it, where several are read as one. */
  readonly absentFrom?: string | undefined;
}

/** The fields of some records. It is plain data. */
export interface Schema {
  readonly fields: readonly SchemaField[];
  /** Whether no record has any other field, as in a table. */
  readonly isClosed: boolean;
}

/** The fields that are read. No path starts with another. */
export type Projection = readonly FieldPath[] | 'all';

/** Tells by a few of a record's fields whether the rest is worth building. */
export interface Sieve {
  readonly names: readonly string[];
  /** Takes an object that has only those fields. */
  readonly passes: (part: object) => boolean;
}

/** What a scan is asked for. */
export interface Want {
  readonly fields: Projection;
  /** With all fields: a scan may leave out the records that do not pass it. */
  readonly sieve?: Sieve | undefined;
  /** A scan that can split its source may do this itself, and give batches that have an `outcome`. */
  readonly work?: SharedWork | undefined;
}

/** What lets parts of a reader's input be read elsewhere. Both are called only when it waits for input. */
export interface Splitting {
  /** All that it takes to read on from any line, as plain data, if that can be done from here. */
  recipe(): unknown;
  /** Goes past the next part, given what its reading learnt. If it gives `false`, it must read it itself. */
  pass(summary: unknown): boolean;
}

/** A source of records that can be asked for its schema, and for only some of its fields. */
export interface Scan {
  /** Reads only as far as it must, and raises nothing that is about one column. */
  schema(): Promise<Schema>;
  /** Says ahead of `schema` that `read` will be given work, so that threads can start meanwhile. */
  expectWork?(): void;
  /** Called once, with or without `schema` before it. Batches may be empty. */
  read(want: Want): AsyncIterator<Batch>;
  /** The names of the records' fields that are known so far, wanted or not. */
  columns(): readonly string[];
  notes(): readonly Note[];
  /** Asked after a record has come: whether the records are a list, and not one value that was a whole file. */
  isList?(): boolean;
  /** Closes the source at once, whatever `read` is doing. It may be called again. */
  close(): Promise<unknown>;
  readonly splitting?: Splitting | undefined;
  /** Set where the runtime can tell how much is held. */
  readonly memory?: Memory | undefined;
}

/** The schema of records of which nothing is known. */
export const OPEN_SCHEMA: Schema = { fields: [], isClosed: false };
