import type { RecordStream } from '@mangler/core';
import { expectTypeOf, it } from 'vitest';
import { readRecords, readValue, type LocatedRecord } from './index.js';

it("takes the caller's word for the type of a record", () => {
  expectTypeOf(readRecords('')).toEqualTypeOf<RecordStream>();
  expectTypeOf(readRecords<number>('', { at: 'id', test: (id) => id > 1 })).toEqualTypeOf<
    RecordStream<number>
  >();
  expectTypeOf(readRecords<number>('', { at: 'id', located: true })).toEqualTypeOf<
    RecordStream<LocatedRecord<number>>
  >();
});

it('takes every kind of source, and only its own options', () => {
  readRecords(new Blob([]));
  readRecords(new ReadableStream<Uint8Array>());
  // @ts-expect-error Records are no chunks.
  readRecords([{ a: 1 }]);
  // @ts-expect-error The value is the whole document.
  void readValue('', { at: 'id' });
});
