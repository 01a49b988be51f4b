import type { Notes } from '../notes.js';

/** How many containers may lie inside each other. */
export const MAX_DEPTH = 1000;

/** What the options say about reading JSON. */
export interface JsonRules {
  readonly notes: Pick<Notes, 'add'>;
  readonly maxRecordLength: number;
  readonly bigIntegers: 'bigint' | 'text' | undefined;
  readonly refusesRepeatedKeys: boolean;
  /** Whether the format or the name says that this is JSON Lines. */
  readonly isLines: boolean;
}
