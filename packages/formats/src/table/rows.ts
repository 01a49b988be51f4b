import { isMissing } from '@mangler/core/internal';
import { countLines } from '../text/lines.js';

/** What a sheet says that a cell holds. An `'unsaved'` cell has a formula, but not its result. */
export interface CellKind {
  readonly type: 'text' | 'number' | 'boolean' | 'date' | 'error' | 'unsaved';
  /** A number's format code. */
  readonly format?: string | undefined;
  readonly isPercent?: boolean | undefined;
}

export interface Row {
  readonly cells: readonly string[];
  /** The line that the row starts on, counted from 1. */
  readonly line: number;
  /** Whether a space followed every separator, as in a sentence with commas. */
  readonly isProse?: boolean;
  /**
   * A row of a sheet has one for each filled cell, and may leave out the empty cells at its end. Its
   * numbers are spelled as JavaScript reads them, and its dates in ISO.
   */
  readonly kinds?: readonly (CellKind | undefined)[];
  /** Whether its formulas sum the rows above it. */
  readonly isSum?: boolean;
  readonly isHidden?: boolean;
}

export function isFilled(cell: string): boolean {
  return !isMissing(cell);
}

/** How many cells are filled, counted no further than `most`. */
export function countFilled(cells: readonly string[], most: number = Infinity): number {
  let count = 0;
  for (let at = 0; at < cells.length && count < most; at++) if (isFilled(cells[at]!)) count++;
  return count;
}

/** The first cell that is filled. */
export function labelOf(cells: readonly string[]): string {
  return cells.find(isFilled) ?? '';
}

/** Whether a line, or the first cell of one, starts as a comment does. */
export function isComment(start: string): boolean {
  return /^#[ #]./.test(start);
}

/** How many lines a row takes up. */
export function linesOf({ cells, kinds }: Row): number {
  return kinds ? 1 : cells.reduce((lines, cell) => lines + countLines(cell), 1);
}

/** A row of a sheet, with its empty cells up to a width. Any other row stays as it is. */
export function padded(row: Row, width: number): Row {
  if (!row.kinds || row.cells.length >= width) return row;
  return { ...row, cells: Array.from({ length: width }, (_, at) => row.cells[at] ?? '') };
}

export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

/** Whether a blank line or an empty row stands between two rows. */
export function hasGap(above: Row, below: Row): boolean {
  return below.line > above.line + linesOf(above);
}

/** The cells of one column that are not empty. */
export function cellsAt(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '').filter(isFilled);
}

/** The most common number of cells among the rows that have several. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  let [width, most] = [1, 0];
  for (const { cells } of rows) {
    if (cells.length < 2) continue;
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count > most) [width, most] = [cells.length, count];
  }
  return width;
}
