import { describe, say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import { isFigure, isValue } from './cell-kinds.js';
import { headerOn } from './header.js';
import type { TableOptions } from './options.js';
import { countFilled, hasGap, isFilled, labelOf, type Row } from './rows.js';
import { hasWordOverNumbers } from './titles.js';

const MOST_ROWS = 5;

function isRule({ cells }: Row): boolean {
  return cells.length > 1 && cells.every((cell) => /^[\s=-]*$/.test(cell));
}

/** Whether the header looks like a title above a row that has no values. */
function isSecondHeader(header: Row, row: Row, next: Row): boolean {
  // A title may have as many cells as the table, but then a blank line tends to follow it.
  if (row.cells.length > 1 && hasGap(header, row) && !hasGap(row, next)) return true;
  return countFilled(row.cells) >= countFilled(header.cells) + 2;
}

/** How many rows have no values, and words where the rows below have numbers, or only dashes. */
function countSubheaders(header: Row, rows: readonly Row[]): number {
  for (let count = Math.min(MOST_ROWS, rows.length - 1); count > 0; count--) {
    const [above, below] = [rows.slice(0, count), rows.slice(count)];
    if (above.some(({ cells }) => cells.some(count > 1 ? isFigure : isValue))) continue;
    if (above.some((row, at) => at > 0 && hasGap(above[at - 1]!, row))) continue;
    // Signs such as % may be units, but in several rows they stand for missing numbers.
    const worded = ({ cells, line }: Row): Row => ({
      line,
      cells: cells.map((cell) => (count === 1 || /\p{L}/u.test(cell) ? cell : '')),
    });
    if (above.every((row) => isRule(row) || hasWordOverNumbers(worded(row), below, header)))
      return count;
    if (count === 1 && isSecondHeader(header, above[0]!, below[0]!)) return 1;
  }
  return 0;
}

/**
 * The first rows that are left out as units or a second header. As data they would turn columns of
 * numbers into text.
 *
 * @throws ManglerError if there are such rows, and no option says what to do with them.
 */
export function findSubheaders(header: Row, rows: readonly Row[], options: TableOptions): Row[] {
  const { subheader, headerLine } = options;
  if (subheader === 'keep' || (!subheader && headerLine === 0)) return [];
  const found = rows.slice(0, countSubheaders(header, rows));
  if (subheader) return rows.slice(0, found.length || 1);
  if (!found[0]) return [];
  const problem = say`The row at ${describe(labelOf(found[0].cells))} looks like units or a second header. Set ${{ option: 'subheader' }}`;
  const skip = found.length > 1 ? `Leave these ${found.length} rows out` : 'Leave it out';
  const isMerged = found[0].cells.some((cell, at) => isFilled(cell) && header.cells[at] === '');
  throw inputError('syntax', problem, {
    line: found[0].line,
    choices: [
      { label: skip, options: { subheader: 'skip' } },
      ...(isMerged ? [{ label: 'It is part of the names', options: { subheader: 'join' } }] : []),
      { label: 'It is data', options: { subheader: 'keep' } },
      ...found.map(headerOn),
    ],
  });
}

/** One header of several rows. A name reaches over the empty cells to its right that have names below. */
export function joinHeaders(header: Row, below: readonly Row[]): Row {
  const rows = [header, ...below.filter((row) => !isRule(row))];
  let names: string[] = [];
  const cells = header.cells.map((_, index) => {
    const own = rows.map((row) => row.cells[index]?.trim() ?? '');
    const top = own.findIndex(isFilled);
    names = own.map((name, level) => (level < top ? (names[level] ?? '') : name));
    // A sheet repeats a name that is merged down the rows.
    return [...new Set(names.filter(isFilled))].join(' ');
  });
  return { ...header, cells };
}
