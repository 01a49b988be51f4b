import { isMissing } from '@mangler/core/internal';
import { countLines } from '../text/lines.js';

export interface Row {
  readonly cells: readonly string[];
  /** The line that the row starts on, counted from 1. */
  readonly line: number;
  /** Whether a space followed every separator, as in a sentence with commas. */
  readonly isProse?: boolean;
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
export function linesOf({ cells }: Row): number {
  return cells.reduce((lines, cell) => lines + countLines(cell), 1);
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
