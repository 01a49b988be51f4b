import { describe } from '@mangler/core/internal';
import { CHART_SERIES } from '../chart-mark.js';
import { areaOf, splitReference, type Area } from '../references.js';
import { Archive } from './archive.js';
import { damaged } from './faults.js';
import { notZipError, otherZipError } from './other-files.js';
import { relationshipsOf, type Relationship } from './relationships.js';
import { cellStyles, type Style } from './styles.js';
import { sharedTexts, unescaped } from './texts.js';
import { isTrue, parsePart, type Attributes } from './xml-parser.js';

/** A sheet of cells. */
export interface Sheet {
  readonly name: string;
  readonly path: string;
  /** Whether it is read only by its name: it is hidden, or holds the series of our chart. */
  readonly isAside: boolean;
}

/** A name that the workbook gives to a formula, which may be a range. */
export interface DefinedName {
  readonly name: string;
  formula: string;
}

/** A range that was formatted as a table. Its area includes its header and its totals. */
export interface DefinedTable {
  readonly name: string;
  readonly area: Area;
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

/** What the cells of every sheet refer to. */
export interface Lookups {
  readonly texts: readonly string[];
  readonly styles: readonly Style[];
  /** Whether it names a part of styles that it lacks. A date could then not be told from a number. */
  readonly hasLostStyles?: boolean;
  readonly is1904: boolean;
  /** Whether it asks to be calculated on opening, so that a saved 0 may be no result. */
  readonly isUncalculated: boolean;
}

export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  readonly names: readonly DefinedName[];
  readonly lookups: Lookups;
}

interface Index {
  root?: string;
  is1904: boolean;
  isUncalculated: boolean;
  readonly sheets: Attributes[];
  readonly names: DefinedName[];
}

async function readIndex(archive: Archive, path: string): Promise<Index> {
  const index: Index = { is1904: false, isUncalculated: false, sheets: [], names: [] };
  await parsePart(archive, path, {
    open(name, attributes, parent) {
      index.root ??= name;
      if (name === 'sheet' && parent === 'sheets') index.sheets.push(attributes);
      if (name === 'workbookPr') index.is1904 ||= isTrue(attributes.date1904);
      if (name === 'calcPr') index.isUncalculated = isTrue(attributes.fullCalcOnLoad);
      if (name === 'definedName') index.names.push({ name: attributes.name ?? '', formula: '' });
    },
    text(text, element) {
      if (element === 'definedName') index.names.at(-1)!.formula += text;
    },
  });
  return index;
}

function sheetsOf({ sheets, names }: Index, links: readonly Relationship[]): Sheet[] {
  const byId = new Map(links.map((link) => [link.id, link]));
  const series = names.find(({ name }) => name === CHART_SERIES);
  const chartSheet = series && splitReference(series.formula)[0];
  return sheets.flatMap((attributes) => {
    const { name = '', state = 'visible' } = attributes;
    const link = byId.get(Object.entries(attributes).find(([key]) => /(?:^|:)id$/.test(key))?.[1]);
    if (!link && state === 'visible') throw damaged(`the sheet ${describe(name)} has no part`);
    if (link?.type !== 'worksheet') return [];
    const isAside = state !== 'visible' || name === chartSheet;
    return { name: unescaped(name), path: link.path, isAside };
  });
}

/** Follows the relationships of a package to its sheets, and reads what their cells refer to. */
export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw notZipError(bytes);
  const archive = new Archive(bytes);
  const main = (await relationshipsOf(archive, '')).find(({ type }) => type === 'officeDocument');
  const index = main && !main.path.endsWith('.bin') && (await readIndex(archive, main.path));
  if (!index || index.root !== 'workbook') throw otherZipError(archive, main?.path);
  const links = await relationshipsOf(archive, main.path);
  const [textsPath, stylesPath] = ['sharedStrings', 'styles'].map(
    (wanted) => links.find(({ type, path }) => type === wanted && archive.has(path))?.path,
  );
  const { names, is1904, isUncalculated } = index;
  const texts = textsPath ? await sharedTexts(archive, textsPath) : [];
  const styles = stylesPath ? await cellStyles(archive, stylesPath) : [];
  const hasLostStyles = !stylesPath && links.some(({ type }) => type === 'styles');
  const lookups = { texts, styles, hasLostStyles, is1904, isUncalculated };
  return { archive, sheets: sheetsOf(index, links), names, lookups };
}

export async function tablesOf({ archive }: Workbook, sheet: Sheet): Promise<DefinedTable[]> {
  const tables: DefinedTable[] = [];
  for (const { type, path } of await relationshipsOf(archive, sheet.path)) {
    if (type !== 'table' || !archive.has(path)) continue;
    await parsePart(archive, path, {
      open(_, { name = '', displayName = name, ref = '', ...counts }, parent) {
        const area = parent === undefined && areaOf(ref);
        const [hasHeader, hasTotals] = [
          counts.headerRowCount !== '0',
          counts.totalsRowCount === '1',
        ];
        if (area) tables.push({ name: displayName, area, hasHeader, hasTotals });
      },
    });
  }
  return tables;
}
