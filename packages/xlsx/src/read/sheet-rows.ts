import type { Row } from '@mangler/formats/internal';
import { WHOLE_SHEET, type Area } from '../references.js';
import { MOST_STREAMED } from './archive.js';
import { CellSpeller } from './cell-speller.js';
import { Merges } from './merges.js';
import { RowBuilder, type SheetRow } from './row-builder.js';
import { SheetParser } from './sheet-parser.js';
import type { Sheet, Workbook } from './workbook.js';

const MOST_BLANKS = 4096;

/** The rows of a sheet that have a filled cell, in runs. */
async function* filledRows(
  { archive, lookups }: Workbook,
  { path }: Sheet,
  keepsSpaces: boolean,
): AsyncGenerator<SheetRow[], void> {
  const builder = new RowBuilder(new CellSpeller(lookups, keepsSpaces));
  const parser = new SheetParser(path, builder);
  for await (const text of archive.text(path, MOST_STREAMED)) {
    parser.write(text);
    if (builder.rows.length > 0) yield builder.rows.splice(0);
  }
  parser.end();
}

export async function hasCells(workbook: Workbook, sheet: Sheet): Promise<boolean> {
  const runs = filledRows(workbook, sheet, false);
  const { done } = await runs.next();
  await runs.return();
  return !done;
}

/** Which of a sheet's cells are read. */
export interface Window {
  readonly area: Area;
  readonly merges: readonly Area[];
  /** The totals of defined tables, which are left out. */
  readonly totals: readonly Area[];
  readonly keepsSpaces: boolean;
}

function cropped(row: SheetRow, { area, totals }: Window): Row | undefined {
  if (area === WHOLE_SHEET && totals.length === 0) return row;
  const { line } = row;
  const hidden = totals.filter(({ top }) => top === line);
  if (area === WHOLE_SHEET && hidden.length === 0) return row;
  if (line < area.top) return undefined;
  const isShown = (column: number): boolean =>
    column <= area.right && !hidden.some(({ left, right }) => column >= left && column <= right);
  const kinds = Array.from(row.kinds, (kind, at) => (isShown(at) ? kind : undefined));
  const shown = kinds.slice(area.left, kinds.findLastIndex(Boolean) + 1);
  const cells = shown.map((kind, at) => (kind ? row.cells[area.left + at]! : ''));
  return cells.length > 0 ? { ...row, cells, kinds: shown } : undefined;
}

/** Every row in a window, from the first that is filled to the last, in runs. */
export async function* rowsIn(
  workbook: Workbook,
  sheet: Sheet,
  window: Window,
): AsyncGenerator<Row[], void> {
  const merges = new Merges(window.merges);
  let next: number | undefined;
  for await (const filled of filledRows(workbook, sheet, window.keepsSpaces)) {
    const run: Row[] = [];
    for (const whole of filled) {
      if (whole.line > window.area.bottom) return void (yield run);
      merges.fill(whole);
      const row = cropped(whole, window);
      if (!row) continue;
      for (next ??= row.line; next < row.line; next++) {
        if (run.push({ cells: [''], kinds: [], line: next }) > MOST_BLANKS) yield run.splice(0);
      }
      run.push(row);
      next++;
    }
    yield run;
  }
}
