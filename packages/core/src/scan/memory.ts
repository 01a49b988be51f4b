/** What the reader of a scan can do when it holds much. */
export interface Memory {
  /** The bytes that may be held in all. */
  readonly limit: number;
  /** Why no more can be held and what to do about it, once that is so. */
  shortage(): string | undefined;
  /** Starts a private store of plain data outside memory. */
  store(): Store;
  /** Frees every store. */
  release(): void;
}

export interface Store {
  /** Gives the number by which to read it back. */
  write(data: unknown): number;
  read(number: number): unknown;
}
