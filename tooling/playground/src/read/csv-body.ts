import { counted } from '../wording.js';
import { ONE_COLUMN } from './csv-header.js';
import { isFilled, type Row } from './csv-rows.js';
import { ReadError, type Choice, type ReadOptions } from './reading.js';

const SHORT_ROW_CHOICES: readonly Choice[] = [
  { label: 'Fill short rows with null', options: { shortRows: 'fill' } },
  { label: 'Leave short rows out', options: { shortRows: 'skip' } },
];

function noteRows(notes: string[], outcome: string, kind: string, rows: readonly Row[]): void {
  if (!rows[0]) return;
  notes.push(`${outcome} ${counted(rows.length, kind)}, the first on line ${rows[0].line}.`);
}

/**
 * The rows that hold data, each checked against `model`: the header, or without one the first row.
 *
 * @throws ReadError for a row with too many cells, or too few unless `shortRows` says what to do.
 */
export function checkBody(
  model: Row,
  rows: readonly Row[],
  { shortRows }: ReadOptions,
  notes: string[],
): Row[] {
  const width = model.cells.length;
  const needed = model.cells.findLastIndex(isFilled) + 1;
  // One row with an empty cell too many has slipped sideways. All of them just end in a separator.
  const isEven = rows.every(({ cells }) => cells.length === rows[0]?.cells.length);
  const hasHeader = model !== rows[0];
  const body: Row[] = [];
  const short: Row[] = [];
  const repeats: Row[] = [];

  for (const row of rows) {
    const { cells, line } = row;
    const mismatch = (): string =>
      `this row has ${counted(cells.length, 'cell')}, but line ${model.line} has ${width}.`;
    if (cells.length > width && !(isEven && !cells.slice(width).some(isFilled))) {
      const cause = `${mismatch()} A cell with a separator in it needs quotes around it.`;
      throw new ReadError(cause, line, width === 1 ? [ONE_COLUMN] : []);
    }
    if (cells.length < needed) {
      if (!shortRows) throw new ReadError(mismatch(), line, SHORT_ROW_CHOICES);
      short.push(row);
      if (shortRows === 'skip') continue;
    }
    const isRepeat = hasHeader && width > 1 && model.cells.every((name, at) => name === cells[at]);
    (isRepeat ? repeats : body).push(row);
  }

  noteRows(notes, shortRows === 'skip' ? 'Left out' : 'Filled with null', 'short row', short);
  noteRows(notes, 'Left out', 'repeated header', repeats);
  const last = body.at(-1);
  if (width === 1 && last && last.line - model.line > body.length) {
    notes.push('Blank lines were left out. In a single column, they may stand for missing values.');
  }
  return body;
}
