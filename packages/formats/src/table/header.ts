import { describe, say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { NoteTaker } from '../notes.js';
import { isAddress, isAmount, isDate, isFigure, isValue } from './cell-kinds.js';
import type { Choice, Cutting, TableOptions } from './options.js';
import { cellsAt, countFilled, hasGap, isComment, isFilled, labelOf, type Row } from './rows.js';
import { headerBelowSettings, laterHeaders, passTitles } from './titles.js';
import { counted } from './wording.js';

const YEAR = /^\s*(?:1[89]|2[01])\d\d\s*$/;

const isYear = (cell: string): boolean => YEAR.test(cell);
/** What is data in a first row, if more of the same stands below it. */
const DATA_KINDS: readonly ((cell: string) => boolean)[] = [
  isYear,
  (cell) => cell.endsWith('%') && isAmount(cell),
  isAmount,
  (cell) => isFigure(cell) && !isAmount(cell),
  isAddress,
  (cell) => cell.length < 300 && /^[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+$/.test(cell),
  (cell) => /^(?:[a-z]+:\/\/|www\.)\S+$/i.test(cell),
  (cell) => /^\{?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}?$/i.test(cell),
  (cell) => /^(?:[\da-f]{0,4}:){2,7}[\da-f]{1,4}$/i.test(cell),
];

const HEADER_LINE = { option: 'headerLine' };

/** The choice of reading every line as one cell. */
export const ONE_COLUMN: Choice = { label: 'Read as one column', options: { separator: 'none' } };

const NO_HEADER: Choice = { label: 'There is no header', options: { headerLine: 0 } };

export function headerOn({ line }: Row): Choice {
  return { label: `The header is on line ${line}`, options: { headerLine: line } };
}

/** Whether all the values in a row count up by one, as in `team,0,1,2`. */
function countsUp({ cells }: Row): boolean {
  const values = cells.filter(isValue);
  const isLong = values.length > 2 || (values.length === 2 && cells[0] === '' && values[0] === '0');
  const isHeaded = values.length < cells.length || values[0] === '0';
  return isLong && isHeaded && values.every((value, at) => value === String(+values[0]! + at));
}

/** Whether a cell is of another type than all that stand below it, as a month is over its sales. */
function headsOthers({ cells, kinds }: Row, body: readonly Row[], column: number): boolean {
  const below = body.filter((row) => isFilled(row.cells[column] ?? ''));
  if (below.length === 0) return false;
  if (kinds?.[column]?.type === 'text')
    return below.every((row) => row.kinds![column]?.type !== 'text');
  return isDate(cells[column]!) && !below.some((row) => isDate(row.cells[column]!));
}

/** A cell of a header that looks like data. Years are names, unless more years stand below them. */
function findData(header: Row, body: readonly Row[]): string | undefined {
  const isNumbered =
    countsUp(header) && (header.cells.includes('0') || !(body[0] && countsUp(body[0])));
  return header.cells.find((cell, column) => {
    if (headsOthers(header, body, column)) return false;
    if (!YEAR.test(cell) && isValue(cell)) return !isNumbered;
    const isOfKind = DATA_KINDS.find((isIt) => isIt(cell));
    const below = isOfKind ? cellsAt(body, column) : [];
    if (isOfKind === isYear) return below.length > 0 && below.every(isYear);
    return below.filter((other) => isOfKind!(other)).length * 2 > below.length;
  });
}

function checkIsNames(header: Row, body: readonly Row[], title: Row | undefined): void {
  const value = findData(header, body);
  if (value === undefined) return;
  const asOneColumn = header.kinds ? [] : [ONE_COLUMN];
  const problem = say`This should be the header, but ${describe(value.trim())} looks like data, not a column's name. Set ${HEADER_LINE}`;
  throw inputError('syntax', problem, {
    line: header.line,
    choices: [NO_HEADER, headerOn(header), ...(title ? [headerOn(title), ...asOneColumn] : [])],
  });
}

/** Whether rows have a column of figures, and are wide enough to be more than a statement's details. */
function isTable(header: Row, rows: readonly Row[], next: Row): boolean {
  const width = countFilled(header.cells);
  const holdsFigures = (_: string, column: number): boolean =>
    rows.every(({ cells }) => isFigure(cells[column] ?? ''));
  const isWide = width > 2 || width >= countFilled(next.cells);
  return rows.length > 1 && isWide && header.cells.some(holdsFigures);
}

/** Lines of a label and a value above a table look like a table themselves. */
function checkPreamble(header: Row, body: readonly Row[], { footer }: TableOptions): void {
  const gapped = laterHeaders(header, body);
  const first = gapped[0] ?? headerBelowSettings(header, body);
  if (!first) return;
  if (gapped[0] && footer && isTable(header, body.slice(0, body.indexOf(first)), first)) return;
  const problem = say`The row at ${describe(labelOf(first.cells))} ${gapped[0] ? 'follows a blank line and ' : ''}looks like the header. Set ${HEADER_LINE}`;
  const headerLine = header.line;
  const firstTable = {
    label: 'Read the first table alone',
    options: { headerLine, footer: 'skip' },
  };
  const oneTable = { ...headerOn(header), options: { headerLine, footer: 'keep' } };
  throw inputError('syntax', problem, {
    line: first.line,
    choices: [
      ...(gapped[0]
        ? [...gapped.map(headerOn), firstTable, oneTable]
        : [first, header].map(headerOn)),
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
  const isAllWords = !split.some(({ cells }) => cells.some(isFigure));
  const isJoined = last === titles.at(-1) && !hasGap(last, header);
  if (lines.length <= split.length && split.length * 2 >= body.length && !(isJoined && isAllWords))
    return;
  const problem = say`${describe(last.cells[0])} could be a title, or part of a single column. Set ${HEADER_LINE} or ${{ option: 'separator' }}`;
  throw inputError('syntax', problem, { line: last.line, choices: [headerOn(header), ONE_COLUMN] });
}

/**
 * The header among the first rows of a file, none of which is empty.
 *
 * @throws ManglerError when it is in doubt.
 */
export function findHeader(
  rows: readonly Row[],
  { mayBeOneColumn, headerLines = [] }: Cutting,
  options: TableOptions,
  notes: NoteTaker,
): Row {
  const index = passTitles(rows);
  const [titles, header, body] = [rows.slice(0, index), rows[index]!, rows.slice(index + 1)];
  if (!headerLines.includes(header.line)) {
    checkPreamble(header, body, options);
    checkIsNames(header, body, titles.at(-1));
  }
  if (mayBeOneColumn) checkIsTable(titles, header, body);
  if (titles[0]) {
    const title = describe(titles[0].cells.filter(isFilled).join(' '));
    const message = say`The header is on line ${header.line}. Left out ${counted(index, 'line')} above it, from ${title}. Set ${{ ...HEADER_LINE, value: header.line }} if that is right`;
    notes.add('layout', message, { line: header.line, key: 'titles' });
  }
  return header;
}
