// This build leaves out Node's streams, and its name keeps away the types that need Node and the DOM.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- Only some of our configurations see an error.
// @ts-ignore -- The file has no types. What is used of it is declared below.
import untyped from 'papaparse/papaparse.min.js'; // eslint-disable-line mangler/allowed-imports -- A file of a library that is allowed.

export interface Parsed {
  readonly data: string[][];
  /** `index` is just behind the quote that opens the cell. */
  readonly errors: readonly { readonly index: number }[];
  /** `cursor` is just behind the last whole row. */
  readonly meta: { readonly cursor: number };
}

interface ParserConfig {
  readonly delimiter: string;
  readonly newline: string;
  readonly quoteChar: string;
  readonly escapeChar: string;
  readonly fastMode: boolean;
  readonly step: (row: Parsed) => void;
}

interface UnparseConfig {
  readonly delimiter: string;
  readonly newline: string;
  readonly quotes: (cell: string) => boolean;
}

interface PapaParse {
  /** What `parse` runs on each chunk. Only this can leave an unfinished last row alone. */
  readonly Parser: new (config: ParserConfig) => {
    parse(text: string, offset: number, ignoreLastRow: boolean): Parsed;
  };
  unparse(rows: readonly (readonly string[])[], config: UnparseConfig): string;
}

export const Papa: PapaParse = untyped as PapaParse;
