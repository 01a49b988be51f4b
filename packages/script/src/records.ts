import { isArray } from '@mangler/core';
import { eachSlot, isIterable, wrongKind } from '@mangler/core/internal';

/** The records in a collection, as an array without holes. It may be the caller's own array. */
export function toRecords(caller: string, source: unknown): readonly unknown[] {
  if (!isArray(source)) {
    if (isIterable(source)) return [...source];
    throw wrongKind(`${caller}: the records`, 'an array or other iterable', source);
  }
  // This ends at the first hole, so that a huge sparse array costs only its elements.
  if (!source.includes(undefined)) return source;
  const records: unknown[] = [];
  eachSlot(source, (_, record) => records.push(record));
  return records;
}
