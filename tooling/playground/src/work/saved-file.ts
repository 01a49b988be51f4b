import { writeRecords, type WriteOptions } from '@mangler/mangler';
import { counted } from '../wording.js';
import type { Table } from './table.js';

const MAX_CELLS = 50_000_000;
const GUARDED = /(?:^|[,\uFEFF])"?'\s*[=+\-@]/m;

/** A file to download, and what the user should know about it. */
export interface SavedFile {
  readonly blob: Blob;
  readonly note: string;
}

async function chunksOf(
  value: unknown,
  columns: readonly string[],
  options: WriteOptions,
): Promise<string[]> {
  const rows: unknown[] = Array.isArray(value) ? value : [value];
  const chunks: string[] = [];
  for await (const chunk of writeRecords({ rows, columns }, options)) chunks.push(chunk);
  return chunks;
}

export async function saveJson(value: unknown, columns: readonly string[]): Promise<SavedFile> {
  // A lone value stays one, and is not wrapped in a list.
  const format = Array.isArray(value) ? 'json' : 'jsonl';
  const chunks = await chunksOf(value, columns, { format, indent: 2 });
  return { blob: new Blob(chunks, { type: 'application/json' }), note: '' };
}

export async function saveCsv(
  value: unknown,
  columns: readonly string[],
  table: Table,
): Promise<SavedFile> {
  if (table.length * table.columns.length > MAX_CELLS) {
    const size = `${counted(table.length, 'row')} by ${counted(table.columns.length, 'column')}`;
    throw new RangeError(`${size} is too much for CSV. Select fewer columns, or download JSON.`);
  }
  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  const chunks = await chunksOf(value, columns, { format: 'csv', bom: true, newline: '\r\n' });
  const note = chunks.some((chunk) => GUARDED.test(chunk))
    ? 'Text that a spreadsheet would run as a formula has an apostrophe before it.'
    : '';
  return { blob: new Blob(chunks, { type: 'text/csv' }), note };
}
