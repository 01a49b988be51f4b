import type { Format } from '@mangler/formats';
import type { ScannedFormat } from '@mangler/formats/internal';

const format: ScannedFormat = {
  name: 'parquet',
  extensions: ['parquet', 'pq'],
  // After the mark comes a page or the index, and no more letters, as in a column called PAR1.
  recognizes: (head) => /^PAR1(?![ -~\t\r\n])/.test(String.fromCharCode(...head.subarray(0, 5))),
  async open(input, settings, notes) {
    const { parquetContent } = await import('./content.js');
    return parquetContent(await input.slices(), settings, notes);
  },
};

/**
 * Parquet, for reading: a row group at a time, and only the columns that a report needs. Its code and
 * libraries are loaded when it is first used.
 *
 * A timestamp keeps all its digits, and ends in `Z` if the file says that it is UTC. `NaN` is `null`.
 * Bytes are text if they are UTF-8, and else `\x` and their hex digits. An interval is ISO text. The
 * wanted columns of one row group may unpack to 2 GB, and have 200 million values.
 *
 * @example
 * const recordsOf = (upload: Blob) => readRecords(upload, { format: parquet });
 */
export const parquet: Format = format;
