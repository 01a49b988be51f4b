import Papa from 'papaparse';
import { counted } from '../wording.js';
import type { Table } from './table.js';

const MAX_CELLS = 50_000_000;
const ROWS_AT_A_TIME = 5000;
/** Some spreadsheets pass over leading white space, and take the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** A file to download, and what the user should know about it. */
export interface Written {
  readonly blob: Blob;
  readonly note: string;
}

export function writeJson(value: unknown): Written {
  let lost = 0;
  const text = JSON.stringify(
    value,
    (_key, item: unknown) => {
      if (typeof item === 'number' && !Number.isFinite(item)) lost++;
      return item;
    },
    2,
  );
  const note = lost
    ? `JSON has no NaN or Infinity, so null stands for ${counted(lost, 'value')}.`
    : '';
  return { blob: new Blob([text, '\n'], { type: 'application/json' }), note };
}

/** Writes a table so that a spreadsheet shows every text cell as text, and runs none. */
export function writeCsv({ length, columns }: Table): Written {
  if (length * columns.length > MAX_CELLS) {
    const size = `${counted(length, 'row')} by ${counted(columns.length, 'column')}`;
    throw new RangeError(`${size} is too much for CSV. Select fewer columns, or download JSON.`);
  }
  let guarded = 0;
  const toField = (value: unknown): unknown => {
    if (value instanceof Date) return value.toJSON();
    if (typeof value === 'object' && value !== null) return JSON.stringify(value);
    if (value === -Infinity) return toField(String(value));
    if (typeof value !== 'string' || !FORMULA.test(value)) return value;
    guarded++;
    return `'${value}`;
  };
  // All text is quoted, or a spreadsheet that splits at semicolons would find a formula in `a;=b`.
  const lines = (rows: unknown[][]): string =>
    `${Papa.unparse(rows, { quotes: (field) => typeof field === 'string' })}\r\n`;

  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  const parts = ['\uFEFF', lines([columns.map(({ name }) => toField(name))])];
  for (let start = 0; start < length; start += ROWS_AT_A_TIME) {
    const rows = Array.from({ length: Math.min(ROWS_AT_A_TIME, length - start) }, (_, offset) =>
      columns.map(({ read }) => toField(read(start + offset))),
    );
    parts.push(lines(rows));
  }
  const cells = counted(guarded, 'cell');
  const note = guarded ? `An apostrophe keeps ${cells} from being run as a formula.` : '';
  return { blob: new Blob(parts, { type: 'text/csv' }), note };
}
