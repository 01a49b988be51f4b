import type { RecordStream } from '@mangler/core';
import type { Batch, Projection, Schema, Splitting } from '@mangler/core/internal';
import type { Goal } from './level.js';
import type { Notes } from './notes.js';
import type { ReadOptions } from './read-options.js';
import type { TablePlan } from './table/plan.js';
import type { Input } from './text/input.js';
import type { WriteOptions } from './write/options.js';

/** The options of a reading, checked, and what follows from them. */
export interface ReadSettings extends ReadOptions {
  readonly maxRecordLength: number;
  /** Whether an option or the file's name gave the format. */
  readonly isNamed: boolean;
}

/** A file's records, where a format can give them without building all of each. */
export interface Records {
  /** Raises nothing that is about one column. */
  schema(): Promise<Schema>;
  /** Called once. With `undefined`, the records are taken from a walk through the document. */
  read(fields: Projection): AsyncIterable<Batch> | undefined;
}

/** A file that has been opened. It is read once: by its `records`, or by a walk. */
export interface Content {
  /** Leads a goal's levels through the document, and pauses after each piece of it. */
  walk(goal: Goal): AsyncIterator<undefined, void>;
  readonly records?: Records | undefined;
  /** For a table: what its sample settles. There is no plan if it has no rows. */
  plan?(): Promise<TablePlan | undefined>;
  /** Set once its records are being read, if parts of it can be read apart. */
  readonly splitting?: Splitting | undefined;
  /** Settled at the end. */
  readonly format: string;
  /** Whether the document is an array or a list of records. Settled at the end. */
  readonly isList: boolean;
  /** The names of a table's columns that are known so far. */
  readonly columns?: readonly string[] | undefined;
  /** Where several sheets are read as one: the name of the one that the last batch came from. */
  sheet?(): string | undefined;
}

/** Records on their way to be written. What is known of them is complete after the last batch. */
export type Written = Pick<RecordStream, 'batches'> &
  Partial<Pick<RecordStream, 'columns' | 'fields' | 'view'>>;

export type PartBatches = Iterator<Batch, unknown> | AsyncIterator<Batch, unknown>;

/** One kind of file, such as `xlsx`. */
export interface Format {
  readonly name: string;
  /** In lower case, and without the dot. */
  readonly extensions?: readonly string[];
  /** Whether it takes the options `sheet` and `range`. */
  readonly hasSheets?: boolean;
  /** Whether a file that starts so is one. It gets at least four bytes, or the first line. */
  recognizes?(head: Uint8Array): boolean;
  /** It may look at the start of the input. Whoever called it closes that. */
  open(input: Input, settings: ReadSettings, notes: Notes): Content | Promise<Content>;
  /** Reads whole lines of UTF-8 by a recipe of its own. It ends with what `pass` needs, if all went well. */
  readPart?(recipe: never, chunks: Iterable<Uint8Array>): PartBatches;
  /** Gives the bytes of a file. The records' source is closed for it. */
  write?(records: Written, options: WriteOptions<Format>): AsyncIterable<Uint8Array>;
}
