import { isArray } from '../values/kinds.js';
import { momentOf } from './periods.js';
import type { FieldType } from './view-types.js';

/** Types are judged by a sample, so that a long result pays nothing for them. */
const MOST_ROWS = 500;
const MOST_CELLS = 20_000;

/** Whether a row has columns. Any other row is one value. */
export function hasColumns(row: unknown): row is Readonly<Record<string, unknown>> {
  if (typeof row !== 'object' || row === null) return false;
  return !isArray(row) && !ArrayBuffer.isView(row) && !momentOf(row);
}

function typeOf(value: unknown, before: FieldType | undefined): FieldType {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  const isText = typeof value === 'string';
  const unit = isText && before === 'text' ? undefined : momentOf(value)?.unit;
  const type = unit && (unit === 'day' || unit === 'time' ? 'date' : 'period');
  if (!isText) return type ?? 'any';
  const wasText = before === 'date' || before === 'period';
  return !type || (wasText && type !== before) ? 'text' : type;
}

/** The types of the values in the first rows of a result. */
export class SeenTypes {
  readonly #types = new Map<string, FieldType>();
  #rows = 0;
  #cells = 0;

  /** Takes the next rows, but for those whose positions are in `totalRows`. */
  see(rows: readonly unknown[], totalRows: readonly number[] = []): void {
    for (let at = 0; at < rows.length && this.#rows < MOST_ROWS && this.#cells < MOST_CELLS; at++) {
      const row = rows[at];
      if (totalRows.includes(this.#rows++) || !hasColumns(row)) continue;
      for (const name of Object.keys(row)) {
        this.#cells++;
        // A getter of the host's is not called for this.
        this.add(name, Object.getOwnPropertyDescriptor(row, name)?.value);
      }
    }
  }

  add(name: string, value: unknown): void {
    if (value === undefined || value === null || value === '') return;
    const before = this.#types.get(name);
    const type = typeOf(value, before);
    if (type === before) return;
    const isText = type === 'text' && (before === 'date' || before === 'period');
    this.#types.set(name, before === undefined || isText ? type : 'any');
  }

  /** Nothing, for a column in which there was no value. */
  of(name: string): FieldType | undefined {
    return this.#types.get(name);
  }
}
