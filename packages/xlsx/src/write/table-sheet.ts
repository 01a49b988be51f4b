import type { Cell, CellStyle, CellValue, ColumnDef, WriteSheet } from 'hucre/xlsx';
import { format } from 'numfmt';
import { lettersOf } from '../references.js';
import type { Cells, Value } from './cells.js';
import { columnOf } from './columns.js';

const NARROWEST = 8;
const WIDEST = 60;
/** In characters: a margin, and the button of a filter. */
const MARGIN = 2;
const BUTTON = 3;
/** Capitals and bold letters are wider than the digit that widths are counted in. */
const LETTER = 1.15;
const WIDE_LETTERS = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;
/** A number with no format shows no more characters than this. */
const GENERAL_DIGITS = 11;

/** The library would write `#N/A` as the error, and not as text. */
const LIKE_AN_ERROR = /^#(?=[A-Z][A-Z/_\d]+[!?]?$)/;
const BOLD = { name: 'Calibri', size: 11, bold: true };
/** The indent keeps a heading clear of its filter's button. */
const OVER_NUMBERS = { horizontal: 'right', indent: 2 } as const;

/** How a table looks, beside its values. */
export interface Looks {
  /** For each column, its field's format. */
  readonly formats: readonly (string | undefined)[];
  readonly totalRows: ReadonlySet<number>;
  readonly totalColumns: readonly string[];
}

/** Keeps a literal `_x000D_` from being read as the character that it spells. */
export function escaped(text: string): string {
  return text.replace(/_(?=x[\da-fA-F]{4})/g, '_x005F_');
}

function widthOfText(text: string): number {
  return LETTER * (text.length + (text.match(WIDE_LETTERS)?.length ?? 0));
}

/** A number that is too wide for its column shows as `###`, so the extremes are spelled out. */
function widthOf(values: readonly Value[], code: string | undefined): number {
  let [width, least, most] = [0, Infinity, -Infinity];
  for (const value of values) {
    if (typeof value === 'string') width = Math.max(width, widthOfText(value.slice(0, WIDEST)));
    if (typeof value !== 'number') continue;
    [least, most] = [Math.min(least, value), Math.max(most, value)];
    if (!code) width = Math.max(width, Math.min(String(value).length, GENERAL_DIGITS));
  }
  if (least > most) return width;
  const spelled = [least, most].map((value) => format(code ?? '0', value, { throws: false }));
  // The names of other months and days may be longer.
  return Math.max(width, ...spelled.map(widthOfText)) + (/mmmm|dddd/i.test(code ?? '') ? 6 : 0);
}

/** A sheet with a bold, frozen header. It takes the rows for its own. */
export function tableSheet(name: string, { names, rows }: Cells, looks: Looks): WriteSheet {
  const { formats, totalRows, totalColumns } = looks;
  const all = [[...names], ...rows];
  const cells = new Map<string, Partial<Cell>>();
  const columns = names.map((heading, at): ColumnDef => {
    const own = rows.filter((row, index) => row[at] !== null && !totalRows.has(index));
    const column = columnOf(
      own.map((row) => row[at]!),
      formats[at],
    );
    const values = rows.map((row) => (row[at] = column.store(row[at]!)));
    const isRight = typeof own[0]?.[at] === 'number';
    const plain: CellStyle = column.format ? { numFmt: column.format } : {};
    const bold = { ...plain, font: BOLD };
    cells.set(`0,${at}`, { style: { font: BOLD, ...(isRight && { alignment: OVER_NUMBERS }) } });
    for (const index of totalRows)
      if (rows[index]) cells.set(`${index + 1},${at}`, { style: bold });
    const width = Math.max(widthOf(values, column.format), widthOfText(heading) + BUTTON);
    return {
      width: Math.ceil(Math.min(Math.max(width + MARGIN, NARROWEST), WIDEST)),
      ...(totalColumns.includes(heading) ? { style: bold } : column.format && { style: plain }),
    };
  });
  all.forEach((row, line) =>
    row.forEach((value, at) => {
      if (typeof value !== 'string') return;
      const text = (row[at] = escaped(value));
      if (LIKE_AN_ERROR.test(text))
        cells.set(`${line},${at}`, { ...cells.get(`${line},${at}`), richText: [{ text }] });
    }),
  );
  return { name, rows: all, columns, cells, freezePane: { rows: 1 } };
}

/** The rows of a sheet, for a writer that takes nothing but values. */
export function* plainRows({ rows }: WriteSheet): Generator<CellValue[]> {
  for (const row of rows!)
    yield row.map((value) =>
      typeof value === 'string' ? value.replace(LIKE_AN_ERROR, '_x0023_') : value,
    );
}

/** The corners of an area that starts at A1. */
export function cornersOf(columns: number, rows: number): string {
  return `$A$1:$${lettersOf(columns - 1)}$${rows}`;
}
