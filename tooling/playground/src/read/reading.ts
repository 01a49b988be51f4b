export type Format = 'json' | 'jsonl' | 'csv';

/** What the user has settled about a file. Whatever is left out is worked out from the file. */
export interface ReadOptions {
  readonly format?: Format;
  /** A label that `TextDecoder` knows. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** The character between cells, or `'none'` for a single column. */
  readonly separator?: string;
  /** The line of the header, counted from 1, or 0 when there is none. */
  readonly headerLine?: number;
  /** The decimal mark, or `'text'` to keep every cell as it is written. */
  readonly numbers?: 'point' | 'comma' | 'text';
  readonly shortRows?: 'fill' | 'skip';
  /** What to do with a first row that looks like units or a second header. */
  readonly subheader?: 'keep' | 'skip';
  /** What to do with last rows that look like totals or remarks. */
  readonly footer?: 'keep' | 'skip';
}

/** A file that has been read. */
export interface Reading {
  readonly format: Format;
  readonly data: unknown;
  /** Every judgement made on the way that the user might have made otherwise. */
  readonly notes: readonly string[];
  /** A table's columns in the file's order, which an object does not keep for names like `2024`. */
  readonly header?: readonly string[];
}

/** One way to settle a file that can be read in several. */
export interface Choice {
  readonly label: string;
  readonly options: ReadOptions;
}

/** A file that is malformed or ambiguous. */
export class ReadError extends Error {
  readonly choices: readonly Choice[];

  constructor(cause: string, line?: number, choices: readonly Choice[] = []) {
    super(line === undefined ? cause : `Line ${line}: ${cause}`);
    this.choices = choices;
  }
}
