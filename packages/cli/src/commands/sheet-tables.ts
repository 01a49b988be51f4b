import { formatByExtension } from '@mangler/formats/internal';
import { bytesOf, fileAt } from '@mangler/node/internal';
import { findTables, xlsx, type FoundTables } from '@mangler/xlsx';
import type { Flags } from '../flags/flags.js';

const NOTHING: FoundTables = { tables: {}, sheets: [] };

/** Where some tables are in a file, if it is a workbook that can be read more than once. */
export async function tablesIn(
  path: string | undefined,
  { from }: Flags,
  names: readonly string[],
): Promise<FoundTables> {
  const isWorkbook = from ? from === 'xlsx' : formatByExtension(path, [xlsx]) !== undefined;
  if (path === undefined || path === '-' || !isWorkbook || names.length === 0) return NOTHING;
  const file = fileAt(path);
  // What is wrong with the file is said by its reading, which knows its name.
  return file.isStored ? findTables(bytesOf(file), names).catch(() => NOTHING) : NOTHING;
}

/** The flags for the records of a workbook, some of whose sheets are joined as tables. */
export function withoutTables(flags: Flags, { tables, sheets }: FoundTables): Flags {
  if (Object.keys(tables).length === 0 || sheets.length === 0 || flags.range) return flags;
  if (flags.sheet === '*') return { ...flags, sheet: sheets };
  return flags.sheet === undefined && sheets.length === 1 ? { ...flags, sheet: sheets[0]! } : flags;
}
