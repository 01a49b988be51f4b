import type { ManglerError } from '@mangler/core';
import { describe, say } from '@mangler/core/internal';
import { inputError, listed } from '@mangler/formats/internal';
import { areaOf, splitReference, WHOLE_SHEET, type Area } from '../references.js';
import { hasCells } from './sheet-rows.js';
import { tablesOf, type DefinedTable, type Sheet, type Workbook } from './workbook.js';

/** The cells that are read: one area, on one sheet or on several. */
export interface Selection {
  readonly sheets: readonly Sheet[];
  readonly area: Area;
  /** The table that the range named. */
  readonly table?: DefinedTable;
}

type SheetOption = string | readonly string[] | undefined;

const SHEET = { option: 'sheet' };

/** Names are taken in any case, and with any spaces, dashes or underscores. */
export function findByName<Item extends { readonly name: string }>(
  items: readonly Item[],
  wanted: string,
): Item | undefined {
  const loosely = (name: string): string =>
    name
      .replace(/[\s_-]/g, '')
      .toLowerCase()
      .normalize();
  return (
    items.find(({ name }) => name === wanted) ??
    items.find(({ name }) => loosely(name) === loosely(wanted))
  );
}

function choicesOf(sheets: readonly Sheet[]): NonNullable<ManglerError['choices']> {
  return sheets.map(({ name }) => ({
    label: `The sheet ${describe(name)}`,
    options: { sheet: name },
  }));
}

function namesOf(items: readonly { readonly name: string }[]): string {
  return listed(items.map(({ name }) => name));
}

function sheetNamed({ sheets }: Workbook, name: string, option: string): Sheet {
  const sheet = findByName(sheets, name);
  if (sheet) return sheet;
  const problem = say`${{ option }} names ${describe(name)}, but the sheets are ${namesOf(sheets)}`;
  throw inputError('argument', problem, {
    option,
    choices: option === 'sheet' ? choicesOf(sheets) : [],
  });
}

/** The visible sheets that have cells. */
export async function filledSheets(workbook: Workbook): Promise<Sheet[]> {
  const filled = [];
  for (const sheet of workbook.sheets)
    if (!sheet.isAside && (await hasCells(workbook, sheet))) filled.push(sheet);
  return filled;
}

export async function allTables(workbook: Workbook): Promise<(DefinedTable & { sheet: Sheet })[]> {
  const tables = [];
  for (const sheet of workbook.sheets)
    for (const table of await tablesOf(workbook, sheet)) tables.push({ ...table, sheet });
  return tables;
}

async function sheetsFor(workbook: Workbook, name: SheetOption): Promise<Sheet[]> {
  if (name !== undefined && name !== '*')
    return [...new Set([name].flat().map((one) => sheetNamed(workbook, one, 'sheet')))];
  const visible = workbook.sheets.filter(({ isAside }) => !isAside);
  const sheets = visible.length > 1 ? await filledSheets(workbook) : visible;
  if (name === '*' || sheets.length < 2) return sheets;
  const all = { label: 'All sheets, as one table', options: { sheet: '*' } };
  throw inputError('syntax', say`The workbook has the sheets ${namesOf(sheets)}. Set ${SHEET}`, {
    choices: [...choicesOf(sheets), all],
  });
}

/** `sheet` and `range` must not name two sheets. */
function checkAgree(workbook: Workbook, name: SheetOption, range: string, own: Sheet): void {
  if (name === undefined || name === '*') return;
  if ([name].flat().every((one) => sheetNamed(workbook, one, 'sheet') === own)) return;
  const problem = say`${describe(range)} is on the sheet ${describe(own.name)}, but ${SHEET} names ${describe(name)}`;
  throw inputError('argument', problem, { option: 'range', choices: choicesOf([own]) });
}

/** The cells that the options `sheet` and `range` pick. */
export async function select(
  workbook: Workbook,
  name: SheetOption,
  range: string | undefined,
): Promise<Selection> {
  if (range === undefined) return { sheets: await sheetsFor(workbook, name), area: WHOLE_SHEET };
  const tables = range.includes(':') ? [] : await allTables(workbook);
  const table = findByName(tables, range);
  if (table) {
    checkAgree(workbook, name, range, table.sheet);
    return { sheets: [table.sheet], area: table.area, table };
  }

  // Several sheets may each have a name of their own that is spelled alike.
  const ranges = workbook.names.filter(
    ({ name, formula }) =>
      !name.startsWith('_xl') && /^(?:'(?:[^']|'')+'|[^'!(]+)![$\w:]+$/.test(formula),
  );
  const onSheet = ranges.filter(({ formula }) => splitReference(formula)[0] === name);
  const defined = findByName(onSheet, range) ?? findByName(ranges, range);
  const [own, cells] = splitReference(defined?.formula ?? range);
  const given = areaOf(cells.trim());
  if (!given) {
    const names = [...tables, ...ranges];
    const known = names[0]
      ? `, and the workbook's names are ${namesOf(names)}`
      : ', or the name of a table';
    const problem = say`${{ option: 'range' }} cannot find ${describe(range)}. It takes cells such as "B3:F40"${known}`;
    throw inputError('argument', problem, { option: 'range' });
  }
  const isCorner = !defined && !cells.includes(':');
  const area = isCorner ? { ...given, bottom: Infinity, right: Infinity } : given;
  if (own === undefined) return { sheets: await sheetsFor(workbook, name), area };
  const sheet = sheetNamed(workbook, own, 'range');
  checkAgree(workbook, name, range, sheet);
  return { sheets: [sheet], area };
}
