import type { Grid } from '@mangler/core/internal';
import { CsvSurvey } from '@mangler/formats/internal';
import { writeRecords, xlsx, type WriteOptions } from '@mangler/mangler';
import { counted } from '../wording.js';

const MAX_CELLS = 50_000_000;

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
  columnCount: number,
): Promise<SavedFile> {
  const rows: unknown[] = Array.isArray(value) ? value : [value];
  if (rows.length * columnCount > MAX_CELLS) {
    const size = `${counted(rows.length, 'row')} by ${counted(columnCount, 'column')}`;
    throw new RangeError(`${size} is too much for CSV. Select fewer columns, or download JSON.`);
  }
  const survey = new CsvSurvey();
  for (const row of rows) survey.add(row);
  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  const forExcel = { format: 'csv', bom: true, newline: '\r\n' } as const;
  const chunks = await chunksOf(value, columns, { ...forExcel, columns: survey.columns(columns) });
  const note = survey.hasFormulas
    ? 'Text that a spreadsheet would run as a formula has an apostrophe before it.'
    : '';
  return { blob: new Blob(chunks, { type: 'text/csv' }), note };
}

export async function saveWorkbook({ rows, fields, view }: Grid): Promise<SavedFile> {
  const columns = fields.map(({ name }) => name);
  const chunks: BlobPart[] = [];
  for await (const chunk of writeRecords({ rows, columns, fields, view }, { format: xlsx })) {
    chunks.push(chunk as BlobPart);
  }
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
  return { blob: new Blob(chunks, { type }), note: '' };
}
