import type { Viewable } from '@mangler/mangler';
import { gridOf, type Grid } from '@mangler/core/internal';
import { counted, shorten } from '../wording.js';
import { preview } from './preview.js';

/** The most columns that the page is told of. A download has them all. */
const SHOWN_COLUMNS = 100;
const CELL_LENGTH = 200;
/** A table of up to so many cells is sent whole, and of a larger one so many rows at first. */
const WHOLE_CELLS = 2000;
const FIRST_ROWS = 20;
/** The most cells that the page is sent to draw a chart or write a page of. */
const MOST_TO_DRAW = 2_000_000;

/** What the page needs in order to show a table: its start, and its size. */
export interface TableInfo {
  readonly start: Pick<Grid, 'rows' | 'fields' | 'view'>;
  readonly length: number;
  readonly columnCount: number;
}

/** A value as a cell: what is long or nested is only its start. */
function toCell(value: unknown): unknown {
  if (typeof value === 'string') return shorten(value, CELL_LENGTH);
  const isNested = typeof value === 'object' && value !== null && !(value instanceof Date);
  return isNested ? preview(value, CELL_LENGTH) : value;
}

function recordsOf(
  { cell }: Grid,
  rows: readonly unknown[],
  fields: Grid['fields'],
  convert = (value: unknown): unknown => value,
): object[] {
  return rows.map((row) =>
    Object.fromEntries(fields.map(({ name }) => [name, convert(cell(row, name))])),
  );
}

/** Up to `count` rows, as the page shows them. */
export function rowsOf(grid: Grid, start: number, count: number): object[] {
  const rows = grid.rows.slice(start, start + count);
  return recordsOf(grid, rows, grid.fields.slice(0, SHOWN_COLUMNS), toCell);
}

export function describeTable(grid: Grid): TableInfo {
  const { rows, fields, view } = grid;
  const count = rows.length * fields.length <= WHOLE_CELLS ? rows.length : FIRST_ROWS;
  return {
    start: { rows: rowsOf(grid, 0, count), fields: fields.slice(0, SHOWN_COLUMNS), view },
    length: rows.length,
    columnCount: fields.length,
  };
}

/** Every row, with all columns or the named ones, for the page to draw. */
export function wholeOf(grid: Grid, names?: readonly (string | undefined)[]): Viewable {
  const { rows, view } = grid;
  const fields = grid.fields.filter(({ name }) => names?.includes(name) ?? true);
  if (rows.length * fields.length > MOST_TO_DRAW) {
    const size = `${counted(rows.length, 'row')} by ${counted(fields.length, 'column')}`;
    throw new RangeError(`${size} is too much to draw. Summarize or limit the rows.`);
  }
  return { rows: recordsOf(grid, rows, fields), fields, view };
}

/** The matches, each with its path. A `null` that was found is worth seeing. */
export function matchesTable(paths: readonly string[], values: readonly unknown[]): Grid {
  return {
    ...gridOf({ rows: [], columns: ['path', 'value'] }),
    rows: Array.from(paths.keys()),
    cell: (at, name) => (name === 'path' ? paths : values)[at as number] ?? 'null',
  };
}
