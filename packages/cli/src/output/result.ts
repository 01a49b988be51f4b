import type { Batched } from '@mangler/node/internal';
import type { Colour } from '../terminal/screen.js';

/** What a command has to write. */
export interface Result {
  readonly records: Batched;
  /** Whether people are shown its values in their formats, and not as they were read. */
  readonly isReport?: boolean;
  /** Whether a record that comes alone is the document, and no list of one. Asked at the end. */
  readonly isLone?: () => boolean;
  /** Whether the records are cells of CSV as they were written. */
  readonly isAsWritten?: () => Promise<boolean>;
  /** How a terminal shows it, if that does not follow from whether the records are flat. */
  readonly view?: 'table' | 'json';
  /** A record as a row for people to read. */
  readonly present?: (record: never) => object;
  /** The colour of a row of a table. */
  readonly tint?: (record: never) => Colour;
  /** The column of a table that is cut last. */
  readonly keyColumn?: string;
}

/** Records that are all at hand. */
export function recordsOf(rows: readonly unknown[], columns: readonly string[]): Batched {
  return {
    columns,
    // eslint-disable-next-line @typescript-eslint/require-await -- the interface is for streams
    async *batches() {
      if (rows.length > 0) yield rows;
    },
  };
}
