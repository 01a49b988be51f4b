import { isArray, type RecordStream } from '@mangler/core';
import { checkOptions, checkRule, streamOfScan, type OptionRule } from '@mangler/core/internal';
import type { LocatedRecord, ReadRecordsOptions } from '@mangler/formats';
import { rulesFor } from './known-formats.js';
import { fileAt } from './read/input-file.js';
import { scanFiles } from './read/several-files.js';

/** The options of `openFile`: those of `readRecords`, for all of the files. */
export interface OpenFileOptions<Value = unknown> extends Omit<ReadRecordsOptions<Value>, 'name'> {
  /** The most threads on which a report reads a large file, this one included. Defaults to the cores, up to 8. */
  readonly threads?: number;
}

const THREADS: OptionRule = [
  'a whole number from 1',
  (value) => Number.isInteger(value) && (value as number) > 0,
];

function isPaths(value: unknown): boolean {
  const paths = isArray(value) ? value : [value];
  return paths.length > 0 && paths.every((path) => typeof path === 'string');
}

/**
 * Opens files for their records, each with its key and path.
 *
 * @example
 * await saveFile('ids.json', [{ id: 7 }]);
 * await openFile('ids.json', { at: 'id', located: true }).toArray(); // [{ value: 7, key: 'id', path: '[0].id' }]
 */
export function openFile<Value = unknown>(
  paths: string | readonly string[],
  options: OpenFileOptions<Value> & { readonly located: true },
): RecordStream<LocatedRecord<Value>>;
/**
 * Opens a file for its records, or several files as one. A name that ends in `.gz` is unpacked. A report
 * that streams them reads only its own fields. The type of a record is the caller's word.
 *
 * Of several files, a decimal mark that one shows holds for those with the same separator. A column that
 * holds numbers in one and text in another is an error, which `types` settles; a name in `types` need only
 * be in one. Where whole records are read and the columns differ, there is a `'columns'` note.
 *
 * @throws ManglerError `'argument'` at once for a bad option, or for a file that cannot be opened, with
 * the system's error as its `cause`. The stream throws what that of `readRecords` does.
 * @example
 * await saveFile('may.csv', [{ qty: 2 }]);
 * await saveFile('june.csv.gz', [{ qty: 5 }]);
 * await openFile(['may.csv', 'june.csv.gz']).toArray(); // [{ qty: 2 }, { qty: 5 }]
 */
export function openFile<Value = unknown>(
  paths: string | readonly string[],
  options?: OpenFileOptions<Value>,
): RecordStream<Value>;
export function openFile(
  paths: string | readonly string[],
  options?: OpenFileOptions,
): RecordStream {
  checkRule('openFile: the path', paths, ['a string, or a list of one or more', isPaths]);
  const rules = Object.entries(rulesFor(options)).filter(([name]) => name !== 'name');
  const checked = checkOptions('openFile', options, {
    ...Object.fromEntries(rules),
    threads: THREADS,
  });
  return streamOfScan(scanFiles([paths].flat().map(fileAt), checked));
}
