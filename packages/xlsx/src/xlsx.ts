import type { Format, WriteOptions } from '@mangler/formats';
import type { ScannedFormat } from '@mangler/formats/internal';

/** A zip archive, and the compound file that an old or encrypted workbook is. */
const SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

const format: ScannedFormat<Uint8Array> = {
  name: 'xlsx',
  extensions: ['xlsx', 'xlsm', 'xltx', 'xltm'],
  hasSheets: true,
  recognizes: (head) => SIGNATURES.some((bytes) => bytes.every((byte, at) => head[at] === byte)),
  async open(input, settings, notes) {
    const { workbookContent } = await import('./read/content.js');
    return workbookContent(await input.bytes(), settings, notes);
  },
  async *write(records, { columns }: WriteOptions) {
    const { writeWorkbook } = await import('./write/write-workbook.js');
    yield* writeWorkbook(records, columns);
  },
};

/**
 * Excel workbooks, for `readRecords` and `writeRecords`. Its code and libraries are loaded when it is
 * first used.
 *
 * A time is rounded to the second unless its format shows less, and midnight is spelled only if the
 * format has a clock. A merged label is repeated only in rows that have a cell of their own. A date
 * with an offset other than `Z`, or before March 1900, is written as text.
 *
 * @example
 * const bytes = writeRecords([{ sku: '00103', day: '2024-01-31' }], { format: xlsx });
 * await readRecords(bytes, { format: xlsx }).toArray(); // [{ sku: '00103', day: '2024-01-31' }]
 */
export const xlsx: Format<Uint8Array> = format;
