import { isArray } from '@mangler/core';
import { checkAwaited, eachSlot, isIterable, prototypeOf, wrongKind } from '@mangler/core/internal';

/** The records in a collection, as a plain array without holes. It may be the caller's own array. */
export function toRecords(caller: string, source: unknown): readonly unknown[] {
  if (!isArray(source)) {
    if (isIterable(source)) return [...source];
    checkAwaited(`${caller}: the records`, source);
    throw wrongKind(`${caller}: the records`, 'an array or other iterable', source);
  }
  // `map` and `slice` would run a subclass's constructor. The search ends at the first hole, so that
  // a huge sparse array costs only its elements.
  if (prototypeOf(source) === Array.prototype && !source.includes(undefined)) return source;
  const records: unknown[] = [];
  eachSlot(source, (_, record) => records.push(record));
  return records;
}
