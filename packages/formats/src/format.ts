import type { ManglerError, RecordStream } from '@mangler/core';
import type { NoteCode } from './notes.js';

/** A file that can be read from any place. */
export interface FileSlices {
  readonly size: number;
  /** The bytes from `start` up to `end`, or to the file's end. */
  read(start: number, end: number): Promise<Uint8Array>;
}

/** Where something is in a file. Lines and columns are counted from 1. */
export interface FilePlace {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly field?: string | undefined;
}

/** The file that a format is given. Take its content in one of the three ways. It is closed for you. */
export interface FormatFile {
  /** Its text in the option `encoding`, in pieces that are cut anywhere. */
  text(): AsyncIterable<string>;
  /** All of it. */
  bytes(): Promise<Uint8Array>;
  /** A Blob, and a file that `openFile` opens, are read only where they are asked. Others are loaded. */
  slices(): Promise<FileSlices>;
  /** An error to throw. It gets the file's name and the place. The code defaults to `'syntax'`. */
  error(problem: string, place?: FilePlace, code?: 'syntax' | 'limit'): ManglerError;
  /** Tells of a judgement, once for each code and field. It throws if `strict` refuses the note. */
  note(code: NoteCode, message: string, place?: FilePlace): void;
}

/**
 * What a file holds: `records`; or `rows` of cells as text, whose header, totals and types are found as
 * in CSV; or one `value`, as a JSON file has. Values are those of JSON, and BigInts.
 */
export type FormatContent =
  | { readonly records: Iterable<unknown> | AsyncIterable<unknown> }
  | { readonly rows: Iterable<readonly string[]> | AsyncIterable<readonly string[]> }
  | { readonly value: unknown };

/** An option that a format has for itself. */
export interface FormatOption {
  /** What it must be, such as `'a list of widths'`. */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/** Records on their way to be written. What is known of them is complete after the last batch. */
export type RecordsToWrite = Pick<RecordStream, 'batches'> &
  Partial<Pick<RecordStream, 'columns' | 'fields' | 'view'>>;

/**
 * One kind of file, such as `xlsx`, which is read, written or both. `Chunk` is what it writes.
 *
 * @example
 * const words: Format = {
 *   name: 'words',
 *   async read(file) {
 *     let text = '';
 *     for await (const piece of file.text()) text += piece;
 *     return { rows: text.split('\n').map((line) => line.split(' ')) };
 *   },
 * };
 * await readRecords('name qty\ntea 2', { format: words }).toArray(); // [{ name: 'tea', qty: 2 }]
 */
export interface Format<Chunk extends string | Uint8Array = string | Uint8Array> {
  readonly name: string;
  /** In lower case, and without the dot. */
  readonly extensions?: readonly string[];
  /** Its own options, which a call takes if it has this in `format` or `formats`. */
  readonly options?: Readonly<Record<string, FormatOption>>;
  /** Whether a file that starts so is one. It gets at least four bytes, or the first line. */
  recognizes?(head: Uint8Array): boolean;
  /** Gets all the options of the call, checked. */
  read?(file: FormatFile, options: object): FormatContent | Promise<FormatContent>;
  /** Gives the file in chunks. The records' source is closed for it. */
  write?(records: RecordsToWrite, options: object): AsyncIterable<Chunk>;
}
