/** About how many characters make a chunk. */
export const CHUNK_LENGTH = 65_536;

/** Turns records into text. It looks at a record at once, since its source may change it later. */
export interface Writer {
  /** Is told the source's own columns, as far as they are known, before each run of records. */
  know(columns: readonly string[]): void;
  /** Returns whether there is enough for a chunk. */
  add(record: unknown): boolean;
  /** `isWhole` is false after a failure, when the text must not look complete. */
  end(isWhole: boolean): void;
  /** Gives the text that is ready. */
  take(): Iterable<string>;
}
