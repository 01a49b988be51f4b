import { isArray, type Field, type Note, type RecordStream } from '@mangler/core';
import {
  batchOf,
  Source,
  takeScan,
  type Batch,
  type Scan,
  type Schema,
} from '@mangler/core/internal';
import { toSource } from '@mangler/script/internal';
import { slicesOf } from '../batches/slice.js';

/** What a source says of itself, as a stream does. It is asked anew, since it may grow. */
export function listIn<Item>(
  source: unknown,
  name: 'columns' | 'fields' | 'notes',
): readonly Item[] {
  const list = (source as Record<string, unknown> | undefined)?.[name];
  return isArray(list) ? (list as Item[]) : [];
}

/** The formats that records bring with them, as those that were read from a file may. */
export function schemaOf(source: unknown): Schema {
  const fields = listIn<Partial<Field> | undefined>(source, 'fields').flatMap((field) =>
    typeof field?.name === 'string' && typeof field.format === 'string'
      ? { name: field.name, format: field.format }
      : [],
  );
  return { fields, isClosed: false };
}

/** The items to read, and how each becomes a batch. Several are taken at once only if that reads nothing ahead. */
function itemsOf(source: ReturnType<typeof toSource>): [Source<unknown>, (item: unknown) => Batch] {
  if (isArray(source)) return [new Source(slicesOf(source)), (slice) => slice as Batch];
  const stream = source as Partial<RecordStream>;
  if (typeof stream.batches !== 'function')
    return [new Source(source), (record) => batchOf([record])];
  return [new Source(stream.batches()), (records) => batchOf(records as unknown[])];
}

/** The scan of whatever a host streams: a reader's own, or one of its records as they are. */
export function scanOf(given: unknown): Scan {
  const source = toSource(given);
  const own = takeScan(source);
  if (own) return own;
  const [items, toBatch] = itemsOf(source);
  const resultOf = (next: IteratorResult<unknown>): IteratorResult<Batch> =>
    next.done ? next : { done: false, value: toBatch(next.value) };
  return {
    schema: () => Promise.resolve(schemaOf(given)),
    read: () => ({ next: async () => resultOf(await items.read()) }),
    columns: () => listIn<string>(given, 'columns'),
    notes: () => listIn<Note>(given, 'notes'),
    close: () => items.close(),
  };
}
