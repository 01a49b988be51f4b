import type { RecordStream } from '@mangler/core';

/** The part of a `RecordStream` that writing needs. */
export type Batched = Pick<RecordStream, 'batches' | 'columns'>;

/** Batches as `writeRecords` takes them, with the columns that their source knows by then. */
export function streamOf(
  source: Pick<Batched, 'columns'>,
  batches: AsyncIterable<readonly unknown[]>,
): Batched & AsyncIterable<unknown> {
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
