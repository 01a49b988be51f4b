import type { RecordStream } from '@mangler/core';

/** The part of a `RecordStream` that writing needs. */
export type Batched = Pick<RecordStream, 'batches' | 'columns'> &
  Partial<Pick<RecordStream, 'fields' | 'view' | 'notes'>>;

/** Batches as `writeRecords` takes them, with what their source knows of them by then. */
export function streamOf(
  source: Omit<Batched, 'batches'>,
  batches: AsyncIterable<readonly unknown[]>,
): Batched & AsyncIterable<unknown> {
  return {
    batches: () => batches,
    get columns() {
      return source.columns;
    },
    get fields() {
      return source.fields;
    },
    get view() {
      return source.view;
    },
    get notes() {
      return source.notes;
    },
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches) yield* batch;
    },
  };
}
