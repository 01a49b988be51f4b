import { describe } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { Notes } from '../notes.js';
import { isValue } from './cell-kinds.js';
import type { Choice } from './options.js';
import { cellsAt, countFilled, hasGap, isComment, isFilled, labelOf, type Row } from './rows.js';
import { hasWordOverNumbers, laterHeaders, passTitles } from './titles.js';
import { counted } from './wording.js';

const YEAR = /^\s*(?:1[89]|2[01])\d\d\s*$/;

/** The choice of reading every line as one cell. */
export const ONE_COLUMN: Choice = { label: 'Read as one column', options: { separator: 'none' } };

const NO_HEADER: Choice = { label: 'There is no header', options: { headerLine: 0 } };

function headerOn({ line }: Row): Choice {
  return { label: `The header is on line ${line}`, options: { headerLine: line } };
}

/** Refuses a header that looks like data. Years are names, unless more years stand below them. */
function checkIsNames(header: Row, body: readonly Row[], title: Row | undefined): void {
  const value = header.cells.find((cell, column) => {
    if (!YEAR.test(cell)) return isValue(cell);
    const below = cellsAt(body, column);
    return below.length > 0 && below.every((other) => YEAR.test(other));
  });
  if (value === undefined) return;
  const problem = `This should be the header, but ${describe(value.trim())} looks like data, not a column's name. Set \`headerLine\``;
  throw inputError('syntax', problem, {
    line: header.line,
    choices: [NO_HEADER, headerOn(header), ...(title ? [headerOn(title), ONE_COLUMN] : [])],
  });
}

/** Lines of a label and a value above a table look like a table themselves. */
function checkPreamble(header: Row, body: readonly Row[]): void {
  const later = laterHeaders(header, body);
  if (!later[0]) return;
  const problem = `The row at ${describe(labelOf(later[0].cells))} follows a blank line and looks like the header. Set \`headerLine\``;
  throw inputError('syntax', problem, {
    line: later[0].line,
    choices: [
      ...[...later, header].map(headerOn),
      ...(header.cells.some(isValue) ? [NO_HEADER] : []),
    ],
  });
}

/** `name` over `Smith, John` and `Doe, Jane` is a title and a table, or else a single column. */
function checkIsTable(titles: readonly Row[], header: Row, body: readonly Row[]): void {
  const lines = titles.filter(
    ({ cells }) => cells.length === 1 && cells[0] !== '#' && !isComment(cells[0]!),
  );
  const last = lines.at(-1);
  if (!last) return;
  const split = body.filter(({ cells }) => cells.length > 1);
  const isAllWords = !split.some(({ cells }) => cells.some(isValue));
  const isJoined = last === titles.at(-1) && !hasGap(last, header);
  if (lines.length <= split.length && split.length * 2 >= body.length && !(isJoined && isAllWords))
    return;
  const problem = `${describe(last.cells[0])} could be a title, or part of a single column. Set \`headerLine\` or \`separator\``;
  throw inputError('syntax', problem, { line: last.line, choices: [headerOn(header), ONE_COLUMN] });
}

/**
 * The header among the first rows of a file, none of which is empty.
 *
 * @throws ManglerError when it is in doubt.
 */
export function findHeader(rows: readonly Row[], mayBeOneColumn: boolean, notes: Notes): Row {
  const index = passTitles(rows);
  const [titles, header, body] = [rows.slice(0, index), rows[index]!, rows.slice(index + 1)];
  checkPreamble(header, body);
  checkIsNames(header, body, titles.at(-1));
  if (mayBeOneColumn) checkIsTable(titles, header, body);
  if (titles[0]) {
    const title = describe(titles[0].cells.filter(isFilled).join(' '));
    const message = `The header is on line ${header.line}. Left out ${counted(index, 'line')} above it, from ${title}. Set \`headerLine: ${header.line}\` if that is right`;
    notes.add('layout', message, { line: header.line, key: 'titles' });
  }
  return header;
}

/** Whether a row has no values, and words where the rows below have numbers, or only dashes. */
function isSubheader(header: Row, row: Row, below: readonly Row[]): boolean {
  if (!below[0] || row.cells.some(isValue)) return false;
  if (row.cells.length > 1 && row.cells.every((cell) => /^[\s=-]*$/.test(cell))) return true;
  // A title may have as many cells as the table, but then a blank line tends to follow it.
  if (row.cells.length > 1 && hasGap(header, row) && !hasGap(row, below[0])) return true;
  if (countFilled(row.cells) >= countFilled(header.cells) + 2) return true;
  return hasWordOverNumbers(row, below, header);
}

/** Asks about a first row of units, which as data would turn columns of numbers into text. */
export function checkSubheader(header: Row, [row, ...below]: readonly Row[]): void {
  if (!row || !isSubheader(header, row, below)) return;
  const problem = `The row at ${describe(labelOf(row.cells))} looks like units or a second header. Set \`subheader\``;
  throw inputError('syntax', problem, {
    line: row.line,
    choices: [
      { label: 'Leave it out', options: { subheader: 'skip' } },
      { label: 'It is data', options: { subheader: 'keep' } },
      headerOn(row),
    ],
  });
}
