import type { Batch, Projection } from '@mangler/core/internal';
import type { FileSlices } from '@mangler/formats';
import { AS_WRITTEN, offer, wholeNumber } from '@mangler/formats/internal';
import type { Content, NoteTaker, ReadSettings } from '@mangler/formats/internal';
import { batchesOf, Vectors } from './batches.js';
import { columnOf } from './columns.js';
import { ParquetFile } from './file.js';

/** A Parquet file, as a list of records. */
export async function parquetContent(
  slices: FileSlices,
  settings: ReadSettings,
  notes: NoteTaker,
): Promise<Content> {
  const file = await ParquetFile.open(slices);
  const columns = file.fields.map((tree) => {
    const about = (): { field: string } => ({ field: tree.element.name });
    return columnOf(tree, (value) => wholeNumber(value, settings, notes, about));
  });
  const fields = columns.map(({ name, type }) => ({ name, ...(type && { type }) }));
  let givesRows = true;

  async function* read(wanted: Projection): AsyncGenerator<Batch, void> {
    const names = new Set(wanted === 'all' ? [AS_WRITTEN] : wanted.map(([name]) => name));
    const taken = columns.filter(({ name }) => names.has(name) || names.has(AS_WRITTEN));
    const vectors = taken.map((column) => new Vectors(column));
    for await (const group of file.groups(taken.map(({ name }) => name)))
      yield* batchesOf(vectors, group);
  }

  return {
    format: 'parquet',
    isList: true,
    records: { read, schema: () => Promise.resolve({ fields, isClosed: true }) },
    async *walk(goal) {
      const list = goal.start(true);
      givesRows = list?.takesAll ?? false;
      if (!list) return;
      let index = 0;
      for await (const batch of read('all')) {
        for (const record of batch.rows()) offer(list, index++, record);
        yield;
      }
    },
    /** None, if only parts of the rows are taken. */
    get columns() {
      return givesRows ? fields.map(({ name }) => name) : undefined;
    },
  };
}
