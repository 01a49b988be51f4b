import type { ReadSource } from '@mangler/formats';

/** Where in a workbook some tables are. */
export interface FoundTables {
  /** For each name that was found, the options that read it. */
  readonly tables: Readonly<
    Record<string, { readonly sheet: string } | { readonly range: string }>
  >;
  /** The other visible sheets that have cells. */
  readonly sheets: readonly string[];
}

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
