import { counted, quoted } from '../wording.js';
import { isNumeric } from './csv-number.js';
import {
  cellsAt,
  filledCells,
  hasGap,
  isFilled,
  SAMPLE_ROWS,
  usualWidth,
  type Row,
} from './csv-rows.js';
import { ReadError, type Choice } from './reading.js';

const YEAR = /^\s*(?:1[89]|2[01])\d\d\s*$/;
const DATE_OR_CODE = /^\s*(?:\d{1,4}[./-]\d\d?[./-]\d{1,4}(?:[T ]\d\d?:.*)?|0\d+)\s*$/;

/** The choice of reading every line as one cell. */
export const ONE_COLUMN: Choice = { label: 'Read as one column', options: { separator: 'none' } };

/** The choice of taking a row as the header. */
export function headerOn({ line }: Row): Choice {
  return { label: `The header is on line ${line}`, options: { headerLine: line } };
}

/** Whether a cell is a number, a date or a code, as the name of a column seldom is. */
export function isValue(cell: string): boolean {
  return isNumeric(cell) || DATE_OR_CODE.test(cell);
}

/** The index of the first row that is no title. */
function passTitles(rows: readonly Row[]): number {
  if (rows.every((row) => filledCells(row) < 2)) return 0;
  const { width } = usualWidth(rows);
  const isTitle = (row: Row): boolean => {
    const [start = '', ...others] = row.cells;
    if (/^#[\s#]./.test(start) && row.cells.length !== width) return true;
    // `,total` is no title: pandas heads a series so.
    return filledCells(row) === 1 && (others.length !== 1 || isFilled(start));
  };
  const first = Math.max(
    0,
    rows.findIndex((row) => !isTitle(row)),
  );
  // Lines such as `Exported:,Monday` are titles too, if a blank line sets them off from the table.
  const widest = Math.max(...rows.map(filledCells));
  const full = rows.findIndex((row) => row.cells.length >= width && filledCells(row) * 2 > widest);
  const [above, header, next] = [rows[full - 1], rows[full], rows[full + 1]];
  const isSetOff = above && header && hasGap(above, header);
  const isDoubleSpaced = !header || !next || hasGap(header, next);
  return full > first && isSetOff && !isDoubleSpaced && !header.cells.some(isValue) ? full : first;
}

/** Refuses a header that looks like data. Years are names, unless more years stand below them. */
function checkIsNames(header: Row, body: readonly Row[], title: Row | undefined): void {
  const value = header.cells.find((cell, column) =>
    YEAR.test(cell) ? cellsAt(body, column).every((below) => YEAR.test(below)) : isValue(cell),
  );
  if (value === undefined) return;
  throw new ReadError(
    `this should be the header, but ${quoted(value.trim())} looks like data, not a column’s name.`,
    header.line,
    [
      { label: 'There is no header', options: { headerLine: 0 } },
      headerOn(header),
      ...(title ? [headerOn(title), ONE_COLUMN] : []),
    ],
  );
}

/** `name` over `Smith, John` and `Doe, Jane` is a title and a table, or else a single column. */
function checkIsTitle(title: Row, header: Row, body: readonly Row[]): void {
  if (title.cells.length > 1 || hasGap(title, header)) return;
  if (body.some(({ cells }) => cells.some(isValue))) return;
  const cause = `${quoted(title.cells.join())} could be a title, or part of a single column.`;
  throw new ReadError(cause, title.line, [headerOn(header), ONE_COLUMN]);
}

function guessHeader(rows: readonly Row[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const index = passTitles(sample);
  const [title, header, body] = [sample[index - 1], sample[index], sample.slice(index + 1)];
  if (!header || (!title && body.length === 0)) return index;
  checkIsNames(header, body, title);
  if (title) checkIsTitle(title, header, body);
  return index;
}

/**
 * The index of the header among the rows, or -1 for none. What is above it goes into `notes`.
 *
 * @throws ReadError when the header is in doubt and `headerLine` does not settle it.
 */
export function findHeader(
  rows: readonly Row[],
  headerLine: number | undefined,
  notes: string[],
): number {
  if (headerLine === 0) return -1;
  const index =
    headerLine === undefined
      ? guessHeader(rows)
      : rows.findIndex(({ line }) => line === headerLine);
  const header = rows[index];
  if (!header) throw new ReadError('no row starts here, so it cannot be the header.', headerLine);
  if (index > 0) {
    const title = quoted(rows[0]?.cells.filter(isFilled).join(' ') ?? '');
    const above = counted(index, 'line');
    notes.push(`The header is on line ${header.line}. Left out ${above} above it, from ${title}.`);
  }
  return index;
}
