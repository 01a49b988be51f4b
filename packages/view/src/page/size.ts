import { ManglerError } from '@mangler/core';

/** More would be a text too long for a string to hold, or for a browser to open. */
const MOST_CELLS = 2_000_000;

export function checkSize(rows: number, columns: number): void {
  if (rows * Math.max(1, columns) <= MOST_CELLS) return;
  const message =
    'A page, picture or Markdown is made of at most 2,000,000 cells: summarize or limit the rows, or write CSV';
  throw new ManglerError('limit', message);
}
