import type { Batch } from './batch.js';

/** The work on one part of a source. */
export interface PartWork {
  /** Says whether it has room for more. Whatever it throws, the part is read again in its turn. */
  push(batch: Batch): boolean;
  /** All that came of it, as plain data. */
  finish(): unknown;
}

/** What a scan's reader does with the records, where that can be done for each part of them apart. */
export interface SharedWork {
  /** Plain data from which another thread starts the same work, unless it turns out that none can. */
  job(): unknown;
  start(): PartWork;
  /** Whether what came of the next part can stand for its records. If not, they are read in their turn. */
  takes(outcome: unknown): boolean;
}
