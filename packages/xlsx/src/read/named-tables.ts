import type { ReadSource } from '@mangler/formats';
import { Input } from '@mangler/formats/internal';
import { allTables, filledSheets, findByName } from './selection.js';
import { openWorkbook, type Sheet } from './workbook.js';

/** Where in a workbook some tables are. */
export interface FoundTables {
  /** For each name that was found, the options that read it. */
  readonly tables: Readonly<
    Record<string, { readonly sheet: string } | { readonly range: string }>
  >;
  /** The other visible sheets that have cells. */
  readonly sheets: readonly string[];
}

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
