import type { ReadSource } from '@mangler/formats';
import type { FoundTables } from './read/named-tables.js';

/**
 * Looks in a workbook for the tables that a report joins: sheets or defined tables of those names,
 * but for case and punctuation. With no names, it lists the sheets.
 *
 * @throws ManglerError if the source is no workbook that can be read.
 * @example
 * const chunks = writeRecords({ rows: [{ id: 7 }], view: { title: 'Shops' } }, { format: xlsx });
 * await findTables(chunks, ['shops']); // { tables: { shops: { sheet: 'Shops' } }, sheets: [] }
 */
export async function findTables(
  source: ReadSource,
  names: readonly string[] = [],
): Promise<FoundTables> {
  return (await import('./read/named-tables.js')).namedTables(source, names);
}
