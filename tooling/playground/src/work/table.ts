import { isObject } from '@mangler/mangler';
import { shorten } from '../wording.js';
import { preview } from './preview.js';

/** The most columns that the page is told of. A download has them all. */
const SHOWN_COLUMNS = 100;
const CELL_LENGTH = 200;
const SAMPLE_ROWS = 100;

export interface Column {
  readonly name: string;
  readonly read: (row: number) => unknown;
}

export interface Table {
  readonly length: number;
  readonly columns: readonly Column[];
}

/** A value as the page shows it. */
export interface Cell {
  readonly text: string;
  readonly kind: 'text' | 'number' | 'other' | 'absent';
}

/** What the page needs in order to lay a table out. */
export interface TableInfo {
  readonly length: number;
  readonly columnCount: number;
  readonly columns: readonly { name: string; characters: number; isNumeric: boolean }[];
}

function recordOf(value: unknown): Record<string, unknown> | undefined {
  return isObject(value) ? value : undefined;
}

function unusedName(name: string, keys: ReadonlySet<string>): string {
  return keys.has(name) ? unusedName(`(${name})`, keys) : name;
}

/**
 * The named columns, then one for every other key of any row, and one for the rows that are not
 * objects. Objects alone cannot keep the order: they put keys such as `2024` first.
 */
export function tabulate(rows: readonly unknown[], named: readonly string[] = []): Table {
  const keys = new Set(named);
  let hasOthers = false;
  for (const row of rows) {
    const record = recordOf(row);
    if (record) for (const key of Object.keys(record)) keys.add(key);
    else hasOthers = true;
  }
  const columns = Array.from(keys, (name): Column => ({
    name,
    read(row) {
      const record = recordOf(rows[row]);
      return record && Object.hasOwn(record, name) ? record[name] : undefined;
    },
  }));
  if (hasOthers) {
    const read = (row: number): unknown => (recordOf(rows[row]) ? undefined : rows[row]);
    columns.unshift({ name: unusedName('value', keys), read });
  }
  return { length: rows.length, columns };
}

export function toCell(value: unknown): Cell {
  if (value === undefined) return { text: '', kind: 'absent' };
  if (typeof value === 'string') return { text: shorten(value, CELL_LENGTH), kind: 'text' };
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  const kind = isNumber ? 'number' : value === null ? 'absent' : 'other';
  return { text: preview(value, CELL_LENGTH), kind };
}

/** The cells of up to `count` rows. */
export function cellsOf({ length, columns }: Table, start: number, count: number): Cell[][] {
  const shown = columns.slice(0, SHOWN_COLUMNS);
  return Array.from({ length: Math.max(0, Math.min(count, length - start)) }, (_, offset) =>
    shown.map(({ read }) => toCell(read(start + offset))),
  );
}

export function describeTable({ length, columns }: Table): TableInfo {
  // Spread over the whole table, since numbers and paths grow longer towards its end.
  const samples = Math.min(length, SAMPLE_ROWS);
  const rows = Array.from({ length: samples }, (_, at) =>
    Math.round((at * (length - 1)) / Math.max(1, samples - 1)),
  );
  return {
    length,
    columnCount: columns.length,
    columns: columns.slice(0, SHOWN_COLUMNS).map(({ name, read }) => {
      const cells = rows.map((row) => toCell(read(row))).filter(({ kind }) => kind !== 'absent');
      return {
        name,
        characters: Math.max(4, name.length, ...cells.map(({ text }) => text.length)),
        isNumeric: cells.length > 0 && cells.every(({ kind }) => kind === 'number'),
      };
    }),
  };
}
