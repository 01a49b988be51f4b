import type { ReadSource } from '@mangler/formats';
import { Input } from '@mangler/formats/internal';
import type { FoundTables } from '../find-tables.js';
import { allTables, filledSheets, findByName } from './selection.js';
import { openWorkbook, type Sheet } from './workbook.js';

export async function namedTables(
  source: ReadSource,
  names: readonly string[],
): Promise<FoundTables> {
  const input = new Input('findTables', source);
  const workbook = await openWorkbook(await input.bytes().finally(() => input.close()));
  const defined = await allTables(workbook);
  const taken = new Set<Sheet>();
  const found = names.flatMap((name): [string, FoundTables['tables'][string]][] => {
    const sheet = findByName(workbook.sheets, name);
    const table = findByName(defined, name);
    // A defined table says just which cells it is, and so comes before the sheet that it lies on.
    if (table && (!sheet || sheet === table.sheet)) {
      taken.add(table.sheet);
      return [[name, { range: table.name }]];
    }
    if (sheet) taken.add(sheet);
    return sheet ? [[name, { sheet: sheet.name }]] : [];
  });
  const sheets = (await filledSheets(workbook)).filter((sheet) => !taken.has(sheet));
  return { tables: Object.fromEntries(found), sheets: sheets.map(({ name }) => name) };
}
