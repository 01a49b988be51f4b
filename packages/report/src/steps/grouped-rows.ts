// What `summarize` and `pivot` can tell `fillPeriods` and `totals` of the groups behind their rows.
import type { ReportRun } from '../report-run.js';

/** The columns of a total row that have a value, by name. */
export type Cells = Map<string, unknown>;

/** Some rows of one step, in sets that are totalled apart. */
export type RowSets = readonly (readonly object[])[];

/** It may be asked once the step has given its rows. */
export interface GroupedRows {
  /** The row that a group with these keys would have, if it had no records. */
  emptyRow(keys: readonly unknown[]): object;
  /** The totals over all the records behind each set. An empty row has none behind it. */
  totalsOf(sets: RowSets): Cells[];
}

/** The number of each row that a step has given, if a later step will ask. */
export class RowNumbers {
  readonly #numbers = new Map<object, number>();

  constructor(
    private readonly run: ReportRun,
    private readonly isWanted: boolean,
  ) {}

  note(row: object, number: number): object {
    if (!this.isWanted) return row;
    this.run.charge(4);
    this.#numbers.set(row, number);
    return row;
  }

  /** For each of so many rows, the index of its set, or -1 if it is in none. */
  setsOf(sets: RowSets, rowCount: number): Int32Array {
    this.run.charge(2 * rowCount);
    const setOf = new Int32Array(rowCount).fill(-1);
    sets.forEach((rows, set) => {
      for (const row of rows) {
        const number = this.#numbers.get(row);
        if (number !== undefined) setOf[number] = set;
      }
    });
    return setOf;
  }
}
