import { setTimeout as delay } from 'node:timers/promises';
import { batchOf, type Batch, type Scan } from '@mangler/core/internal';
import type { LocatedRecord } from '@mangler/formats';
import type { Conditions } from './conditions.js';
import { WrittenCells } from './written-cells.js';

/** While a name looks like a slip, this many records are held back, and no longer than this pause. */
const MOST_HELD = 10_000;
const PATIENCE_MS = 1000;

/** What conditions ask of a scan's records. */
export interface Keeping {
  /** Those that each record is put to. */
  readonly keep: Conditions;
  /** Those that the reader puts to its matches. Only their names are checked here. */
  readonly tested: Conditions;
  readonly limit: number | undefined;
  readonly isLocated: boolean | undefined;
  /** Given where a table's cells are to stay as they are written: the columns that are not to. */
  readonly retyped: readonly string[] | undefined;
}

async function pauses(coming: Promise<unknown>): Promise<boolean> {
  return Promise.race([coming.then(() => false), delay(PATIENCE_MS, true, { ref: false })]);
}

async function* keptBatches(scan: Scan, keeping: Keeping): AsyncGenerator<Batch> {
  const { keep, tested, isLocated } = keeping;
  const slip = (): Error | undefined => keep.slip() ?? tested.slip();
  let room = keeping.limit ?? Infinity;
  if (room === 0) return;
  const schema = await scan.schema();
  keep.checkAgainst(schema);
  const written = keeping.retyped && new WrittenCells(schema, keep.fields, keeping.retyped);
  const batches = scan.read({ fields: written?.fields ?? 'all', sieve: keep.sieve });
  const held: unknown[] = [];
  let mayHold = true;
  while (room > 0) {
    const coming = batches.next();
    if (held.length > 0 && (await pauses(coming))) {
      mayHold = false;
      yield batchOf(held.splice(0));
    }
    const next = await coming;
    if (next.done) break;
    const records = next.value.rows();
    const given = written?.of(next.value) ?? records;
    for (const [at, record] of records.entries()) {
      if (!keep.test(isLocated ? (record as LocatedRecord).value : record) || room === 0) continue;
      held.push(given[at]);
      room--;
    }
    mayHold &&= held.length < MOST_HELD;
    if (held.length > 0 && !(mayHold && slip())) yield batchOf(held.splice(0));
  }
  const refusal = slip();
  if (refusal) throw refusal;
  yield batchOf(held);
}

/** The records that meet the conditions. It ends in an error if one of their names is a slip. */
export function keptScan(scan: Scan, keeping: Keeping): Scan {
  return {
    schema: () => scan.schema(),
    read: () => keptBatches(scan, keeping),
    columns: () => scan.columns(),
    isList: () => scan.isList!(),
    notes: () => scan.notes(),
    close: () => scan.close(),
  };
}
