import type { Run } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import type { Cursor } from './cursor.js';
import { BATCH_SIZE, RecordSlice, type Slice } from './slice.js';

/** A step of the budget keeps at most about 30 bytes, so a batch holds a few megabytes. */
const STEPS_PER_BATCH = 250_000;

/** The rows that a step makes, until they are enough to hand on: by number, or by what they cost. */
export class BoundedRows {
  #rows: unknown[] = [];
  #limit: number;

  constructor(private readonly run: Run) {
    this.#limit = run.spent + STEPS_PER_BATCH;
  }

  /** Says whether it is time to {@link take} them. */
  add(row: unknown): boolean {
    return this.#rows.push(row) >= BATCH_SIZE || this.run.spent > this.#limit;
  }

  *take(): Generator<Slice> {
    const rows = this.#rows;
    this.#rows = [];
    yield new RecordSlice(rows);
    this.#limit = this.run.spent + STEPS_PER_BATCH;
  }
}

/** Gives one row for each record of a batch. */
export function* rowForEach(
  run: ReportRun,
  batch: Slice,
  cursor: Cursor,
  make: (record: unknown, index: number) => unknown,
): Generator<Slice> {
  const [records, rows] = [batch.rows(), new BoundedRows(run)];
  let at = 0;
  // A loop of its own, since one that can yield is slower.
  const fill = (): void => {
    try {
      for (let isFull = false; at < cursor.end && !isFull; at++) {
        isFull = rows.add(run.gaps.passOn(records[at], make(records[at], at)));
      }
    } catch (error) {
      cursor.stopAt(at, error);
    }
  };
  while (at < cursor.end) {
    fill();
    yield* rows.take();
  }
}

/** Gives a row for each of the items that each record of a batch has. */
export function* rowsForEach<Item>(
  run: ReportRun,
  batch: Slice,
  cursor: Cursor,
  itemsOf: (record: unknown) => readonly Item[],
  make: (item: Item, record: unknown) => unknown = (item) => item,
): Generator<Slice> {
  const [records, rows] = [batch.rows(), new BoundedRows(run)];
  let at = 0;
  try {
    for (; at < cursor.end; at++) {
      const items = itemsOf(records[at]);
      for (let item = 0; item < items.length; item++) {
        const row = run.gaps.passOn(records[at], make(items[item]!, records[at]));
        if (rows.add(row)) yield* rows.take();
      }
    }
  } catch (error) {
    cursor.stopAt(at, error);
  }
  yield* rows.take();
}

/** Gives the rows that a step makes at its end. */
export function* countedRows(
  run: Run,
  count: number,
  make: (index: number) => unknown,
): Generator<Slice> {
  const rows = new BoundedRows(run);
  for (let at = 0; at < count; at++) if (rows.add(make(at))) yield* rows.take();
  yield* rows.take();
}
