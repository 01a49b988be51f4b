import { chartData } from '@mangler/core/internal';
import type { RecordsToWrite } from '@mangler/formats';
import type { WriteOptions } from 'hucre/xlsx';
import { CHART_SERIES } from '../chart-mark.js';
import { cellsOf, checkRowCount } from './cells.js';
import { chartSheet, spellInLegend } from './chart-sheet.js';
import { cornersOf, plainRows, tableSheet } from './table-sheet.js';

const LONGEST_NAME = 31;
/** Spreadsheets draw no more series in one chart. */
const MOST_SERIES = 255;

/** As much of a title as a sheet's name allows. */
function sheetName(title = ''): string {
  const allowed = title.replace(/(?:[[\]:*?/\\\s\p{Cc}]|_(?=x[\da-fA-F]{4}_))+/gu, ' ');
  const short = allowed.replace(/^[ ']+/, '').slice(0, LONGEST_NAME);
  const name = short.replace(/[ '\p{Cs}]+$/u, '') || 'Sheet1';
  // Excel keeps this name for itself.
  return /^history$/i.test(name) ? `${name} 1` : name;
}

function on(sheet: string, cells: string): string {
  return `'${sheet.replaceAll("'", "''")}'!${cells}`;
}

/**
 * The bytes of a workbook. `wanted` are exactly its columns. A sheet of over `mostCells` with no chart
 * is streamed, and so has neither bold rows nor filters: built whole, a cell takes 500 bytes.
 */
export async function* writeWorkbook(
  records: RecordsToWrite,
  wanted: readonly string[] | undefined,
  mostCells = 2_000_000,
): AsyncGenerator<Uint8Array> {
  const rows: unknown[] = [];
  for await (const batch of records.batches()) {
    checkRowCount(rows.length + batch.length);
    for (const record of batch) rows.push(record);
  }
  const { columns = [], fields = [], view } = records;
  const { title, totalColumns = [] } = view ?? {};
  const result = { rows, columns, fields, view };
  const chart = view?.chart && chartData(result, { mostSeries: MOST_SERIES, spell: spellInLegend });
  const cells = cellsOf(rows, wanted, columns);
  const byName = new Map(fields.map(({ name, format }) => [name, format]));
  const formats = cells.names.map((name) => byName.get(name));
  const totalRows = new Set(view?.totalRows);
  const name = sheetName(title);
  const sheet = tableSheet(name, cells, { formats, totalRows, totalColumns });
  const { writeXlsx, writeXlsxStream } = await import('hucre/xlsx');
  if (!chart && rows.length * cells.names.length > mostCells) {
    const { columns, freezePane } = sheet;
    const stream: unknown = writeXlsxStream(plainRows(sheet), { name, columns, freezePane });
    yield* stream as AsyncIterable<Uint8Array>;
    return;
  }
  const book = {
    sheets: [sheet],
    namedRanges: [] as NonNullable<WriteOptions['namedRanges']>,
    ...(title && { properties: { title } }),
  };
  if (cells.names.length > 0) {
    // Sorting by a filter would move the grand total in among the others.
    const last = rows.length + (totalRows.has(rows.length - 1) ? 0 : 1);
    const corners = cornersOf(cells.names.length, last);
    sheet.autoFilter = { range: corners.replaceAll('$', '') };
    book.namedRanges.push(
      { name: '_xlnm._FilterDatabase', range: on(name, corners), scope: name },
      { name: '_xlnm.Print_Titles', range: on(name, '$1:$1'), scope: name },
    );
  }
  if (chart?.series[0]) {
    const other = /^chart$/i.test(name) ? 'Chart 2' : 'Chart';
    const second = chartSheet(other, chart, title);
    const corners = cornersOf(second.columns!.length, second.rows!.length);
    book.sheets.push(second);
    book.namedRanges.push({ name: CHART_SERIES, range: on(other, corners) });
  }
  yield await writeXlsx(book);
}
