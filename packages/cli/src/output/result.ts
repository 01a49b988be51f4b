import type { Colour } from '../terminal/screen.js';

/** The part of a `RecordStream` that writing needs. */
export interface Records {
  batches(): AsyncIterable<readonly unknown[]>;
  readonly columns: readonly string[];
}

/** What a command has to write. */
export interface Result {
  readonly records: Records;
  /** Whether a record that comes alone is the document, and no list of one. Asked at the end. */
  readonly isLone?: () => boolean;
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
export function recordsOf(rows: readonly unknown[], columns: readonly string[]): Records {
  return {
    columns,
    // eslint-disable-next-line @typescript-eslint/require-await -- the interface is for streams
    async *batches() {
      if (rows.length > 0) yield rows;
    },
  };
}

/** The records as `writeRecords` takes them, which goes by their batches. */
export function streamOf(
  source: Pick<Records, 'columns'>,
  batches: AsyncIterable<readonly unknown[]>,
): Records & AsyncIterable<unknown> {
  return {
    batches: () => batches,
    get columns() {
      return source.columns;
    },
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches) yield* batch;
    },
  };
}
