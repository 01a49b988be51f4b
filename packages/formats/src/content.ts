import type { Batch, Projection, Schema, Sieve, Splitting } from '@mangler/core/internal';
import type { Format } from './format.js';
import type { Goal } from './level.js';
import type { Notes } from './notes.js';
import type { ReadOptions } from './read-options.js';
import type { TablePlan } from './table/plan.js';
import type { Input } from './text/input.js';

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
  read(fields: Projection, sieve?: Sieve): AsyncIterable<Batch> | undefined;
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
  /** Closes what it has opened beside the input. */
  close?(): Promise<void>;
}

export type PartBatches = Iterator<Batch, unknown> | AsyncIterator<Batch, unknown>;

/** A format that has `open` in the place of `read`, and so need build only what is wanted. */
export interface ScannedFormat<
  Chunk extends string | Uint8Array = string | Uint8Array,
> extends Format<Chunk> {
  /** Whether it takes the options `sheet` and `range`. */
  readonly hasSheets?: boolean;
  /** It may look at the start of the input. Whoever called it closes that. */
  open(input: Input, settings: ReadSettings, notes: Notes): Content | Promise<Content>;
  /** Reads whole lines of UTF-8 by a recipe of its own. It ends with what `pass` needs, if all went well. */
  readPart?(recipe: never, chunks: Iterable<Uint8Array>): PartBatches;
}

export function isScanned(format: Format): format is ScannedFormat {
  return 'open' in format;
}
