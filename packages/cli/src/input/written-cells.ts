import {
  getOwn,
  setOwn,
  type Batch,
  type Projection,
  type Schema,
  type Values,
} from '@mangler/core/internal';
import { AS_WRITTEN } from '@mangler/formats/internal';

/** Reads a table's rows as they are written, and as values only the columns that must be. */
export class WrittenCells {
  readonly fields: Projection;
  readonly #retyped: readonly string[];

  /** `tested` are the columns that a condition reads, and `retyped` those that `--type` names. */
  constructor({ fields }: Schema, tested: Iterable<string>, retyped: readonly string[]) {
    this.#retyped = retyped.includes('*') ? fields.map(({ name }) => name) : retyped;
    const names = new Set([AS_WRITTEN, ...tested, ...this.#retyped]);
    this.fields = fields.length > 0 ? Array.from(names, (name) => [name]) : 'all';
  }

  of(batch: Batch): readonly unknown[] {
    const records = batch.rows() as readonly object[];
    if (this.fields === 'all') return records;
    const written = (batch.column([AS_WRITTEN]) as Values | undefined)?.values as
      object[] | undefined;
    for (const name of this.#retyped) {
      written?.forEach((row, at) => {
        if (Object.hasOwn(row, name)) setOwn(row, name, getOwn(records[at]!, name));
      });
    }
    return written ?? records;
  }
}
