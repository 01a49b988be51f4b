import type { Input } from './text/input.js';

/** The formats that can be read. */
export type ReadFormat = 'json' | 'jsonl' | 'csv';

/** How far a reader looks ahead to tell what kind of file it has, in characters. */
export const LOOK_AHEAD = 1_000_000;

/** Takes a file's text in pieces, and leads a goal's levels through it. */
export interface FormatReader {
  push(text: string): void;
  end(): void;
  /** Settled at the end. */
  readonly format: ReadFormat;
  /** Whether the document is an array or a list of records. Settled at the end. */
  readonly isList: boolean;
  readonly columns?: readonly string[] | undefined;
  /** The line that the next piece starts in. */
  readonly line: number;
}

/** Gives a reader all of the input, and pauses after each piece. */
export async function* feed(input: Input, reader: FormatReader): AsyncGenerator<undefined, void> {
  input.reader = reader;
  for (let piece; (piece = await input.read());) yield void reader.push(piece.text);
  reader.end();
}
