import Papa from 'papaparse';
import { countBreaks, lineAt } from './lines.js';
import { ReadError } from './reading.js';

/** How many rows are looked at to work out a table's layout. */
export const SAMPLE_ROWS = 200;

export interface Row {
  readonly cells: string[];
  /** The line that the row starts on, counted from 1. */
  readonly line: number;
}

/** The rows of a text as far as it could be read, and the fault that stopped the reading. */
export interface Split {
  readonly rows: Row[];
  readonly fault: ReadError | undefined;
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

export function filledCells({ cells }: Row): number {
  return cells.filter(isFilled).length;
}

/** Whether a blank line stands between two rows. */
export function hasGap(above: Row, below: Row): boolean {
  return below.line > above.line + above.cells.join().split('\n').length;
}

/** The cells of one column that are not empty. */
export function cellsAt(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '').filter(isFilled);
}

/** Papa Parse takes a quote as such only at the very start of a cell, but people type `a, "b"`. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const cell = `(?<=^|[${mark}\\n]) *("[^"]*(?:""[^"]*)*")(?= *(?:[${mark}\\n]|$))`;
  return text.replace(new RegExp(cell, 'g'), '$1');
}

function quoteFault({ code }: Papa.ParseError, line: number): ReadError {
  const cause =
    code === 'MissingQuotes'
      ? 'a quote opens a cell here and is never closed.'
      : 'a cell opens with a quote but does not end with one. Close it, and write a quote inside it twice ("").';
  return new ReadError(cause, line);
}

/** Splits text into rows of cells, up to `limit` of them. Rows with nothing in them are left out. */
export function splitRows(source: string, separator: string, limit = Infinity): Split {
  // Decoding has refused any text with a zero in it, so that one never splits a line.
  const delimiter = separator === 'none' ? '\0' : separator;
  const text = closeUpQuotes(source, delimiter).replace(/" +$/, '"');
  const rows: Row[] = [];
  let fault: ReadError | undefined;
  let [start, line] = [0, 1];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text before it gives the first row.
    fastMode: false,
    step({ data: cells, errors: [error], meta: { cursor } }, parser) {
      if (error) fault = quoteFault(error, lineAt(text, error.index ?? start));
      else if (cells.some(isFilled)) rows.push({ cells, line });
      if (fault || rows.length >= limit) parser.abort();
      line += countBreaks(text, start, cursor);
      start = cursor;
    },
  });
  return { rows, fault };
}

/** The most common number of cells among the rows that have several, and how many rows have it. */
export function usualWidth(rows: readonly Row[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  let usual = { width: 1, count: 0 };
  for (const { cells } of rows) {
    if (cells.length < 2) continue;
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count > usual.count) usual = { width: cells.length, count };
  }
  return usual;
}
