import type { Cursor } from '../batches/cursor.js';
import { RecordSlice, type Slice } from '../batches/slice.js';
import type { Operator } from './step.js';

/** An operator that holds all its records, and works on them as one batch at the end. */
export function holding(cursor: Cursor, work: (all: Slice) => Iterable<Slice>): Operator {
  const held: unknown[] = [];
  return {
    holds: true,
    push(batch) {
      for (const record of batch.rows()) held.push(record);
      return [];
    },
    finish() {
      cursor.restart(held.length);
      return held.length > 0 ? work(new RecordSlice(held)) : [];
    },
  };
}
