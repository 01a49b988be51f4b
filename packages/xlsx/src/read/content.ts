import { tableContent } from '@mangler/formats/internal';
import type { Content, NoteTaker, ReadSettings } from '@mangler/formats/internal';
import { select } from './selection.js';
import { SheetTable } from './sheet-table.js';
import { Sheets } from './sheets.js';
import { openWorkbook } from './workbook.js';

/** The sheets that the options pick, as one table. */
export async function workbookContent(
  bytes: Uint8Array,
  given: ReadSettings,
  notes: NoteTaker,
): Promise<Content> {
  const { sheet, range } = given;
  const workbook = await openWorkbook(bytes);
  const selection = await select(workbook, sheet, range);
  const settings = { __proto__: null, ...given, isNamed: true };
  const tables = selection.sheets.map((one) => new SheetTable(workbook, one, selection, settings));
  const sheets = new Sheets(tables, notes);
  const isSeveral = sheet === '*' || typeof sheet === 'object';
  return Object.assign(tableContent('xlsx', sheets), isSeveral && { sheet: () => sheets.current });
}
