import { counted, quoted } from '../wording.js';
import { headerOn, isValue } from './csv-header.js';
import { isMissing, isNumeric } from './csv-number.js';
import { cellsAt, filledCells, hasGap, isFilled, SAMPLE_ROWS, type Row } from './csv-rows.js';
import { ReadError, type Choice, type ReadOptions } from './reading.js';

const TOTAL = /^\s*(?:(?:grand |sub)?totals?|sum|summe|gesamt)\s*(?::|$)/i;

function labelOf({ cells }: Row): string {
  return cells.find(isFilled) ?? '';
}

function isTotal(row: Row): boolean {
  return TOTAL.test(labelOf(row));
}

/** Whether a row has no values, and words where the rows below have numbers, or only dashes. */
function isSubheader(header: Row, row: Row, below: readonly Row[]): boolean {
  if (below.length === 0 || row.cells.some(isValue)) return false;
  if (row.cells.length > 1 && row.cells.every((cell) => /^[\s=-]*$/.test(cell))) return true;
  // A title may have as many cells as the table, but then a blank line tends to follow it.
  if (hasGap(header, row) && below[0] && !hasGap(row, below[0])) return true;
  if (filledCells(row) >= filledCells(header) + 2) return true;
  return row.cells.some((cell, column) => {
    const isWord = isFilled(cell) && !isMissing(cell.trim()) && !/^#|^-?inf|\s\d/i.test(cell);
    if (!isWord || cell === header.cells[column]) return false;
    const cells = cellsAt(below, column);
    return cells.length > 0 && cells.every(isNumeric);
  });
}

/** How many rows at the end are totals, or lone remarks below rows that are well filled. */
function countFooters(rows: readonly Row[]): number {
  const tail = rows.slice(-SAMPLE_ROWS);
  const isLone = (row: Row): boolean => filledCells(row) === 1 && !isValue(labelOf(row));
  const end = tail.findLastIndex((row) => !isTotal(row) && !isLone(row)) + 1;
  const [above, below] = [tail.slice(0, end), tail.slice(end)];
  // Where rows above are like them, they are part of the data.
  const standsOut = (row: Row): boolean =>
    isTotal(row)
      ? !above.some(isTotal)
      : above.every((other) => filledCells(other) > (row.cells.length > 1 ? 2 : 1));
  const first = below.findIndex(standsOut);
  return end === 0 || first < 0 ? 0 : below.length - first;
}

function doubt(row: Row, kind: 'subheader' | 'footer', ...others: Choice[]): ReadError {
  const look = kind === 'footer' ? 'a total or a footer' : 'units or a second header';
  return new ReadError(`the row at ${quoted(labelOf(row))} looks like ${look}.`, row.line, [
    { label: 'Leave it out', options: { [kind]: 'skip' } },
    { label: 'It is data', options: { [kind]: 'keep' } },
    ...others,
  ]);
}

/**
 * The rows below a header, less a line of units at the top and a total at the bottom. Read as data,
 * the first would turn numbers into text, and the second would double every sum.
 *
 * @throws ReadError when a row looks like either, and the options do not say what to do with it.
 */
export function dropMargins(
  header: Row | undefined,
  rows: readonly Row[],
  { subheader, footer }: ReadOptions,
  notes: string[],
): Row[] {
  const [first] = rows;
  if (!first) return [];
  if (!subheader && header && isSubheader(header, first, rows.slice(1, SAMPLE_ROWS))) {
    throw doubt(first, 'subheader', headerOn(first));
  }
  const footers = countFooters(rows);
  if (!footer && footers > 0) throw doubt(rows.at(-footers) ?? first, 'footer');

  const start = subheader === 'skip' ? 1 : 0;
  const end = rows.length - (footer === 'skip' ? Math.max(1, footers) : 0);
  for (const row of [...rows.slice(0, start), ...rows.slice(end)]) {
    notes.push(`Left out line ${row.line}, ${quoted(labelOf(row))}.`);
  }
  const kept = rows.slice(start, end);
  const totals = kept.filter(isTotal);
  if (totals[0]) {
    const count = counted(totals.length, 'row');
    notes.push(`Kept ${count} that may be a total, the first on line ${totals[0].line}.`);
  }
  return kept;
}
