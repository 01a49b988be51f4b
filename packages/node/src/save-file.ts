import { isArray, ManglerError } from '@mangler/core';
import { checkOptions, checkRule, describe, RULES, say, spellParts } from '@mangler/core/internal';
import { jsonc, writeRecords, type Format, type WriteOptions } from '@mangler/formats';
import {
  closeIfRefused,
  formatByExtension,
  formatInName,
  hasBatches,
  notBytes,
  recordsOf,
  writeRules,
  type Records,
} from '@mangler/formats/internal';
import { KNOWN_FORMATS } from './known-formats.js';
import { destinationAt, pour, type Chunk } from './write/destination.js';
import { documentInName, documentOf } from './write/documents.js';
import { streamOf } from './write/records.js';
import { wholeCsv } from './write/whole-csv.js';

const BATCH_LENGTH = 1000;

/** The options of `saveFile`. `format` is for a name that tells none. */
export type SaveFileOptions = Omit<WriteOptions<WriteOptions['format'] | Format>, 'sample'>;

type Kind = SaveFileOptions['format'];

function nameOf(format: string | Format): string {
  return typeof format === 'string' ? format : format.name;
}

function formatFor(path: string, given: Kind): Kind {
  const known = typeof given === 'object' ? [given, ...KNOWN_FORMATS] : KNOWN_FORMATS;
  const found = formatByExtension(path, known) ?? formatInName(path);
  const named = found === jsonc ? 'json' : (found as Kind);
  const format = given ?? named;
  const canWrite = typeof format === 'string' || format?.write !== undefined;
  if (canWrite && format === (named ?? format)) return format;
  const parts =
    named && given
      ? say`The name ${describe(path)} says ${nameOf(named)}, which ${{ option: 'format', value: nameOf(given) }} contradicts`
      : say`The name ${describe(path)} tells no format that can be written. End it in .csv, .tsv, .json, .jsonl, .xlsx, .yaml, .html, .svg or .md${named ? '' : say`, or set ${{ option: 'format' }}`}`;
  const subject = { file: path, option: 'format', parts };
  throw new ManglerError('argument', `saveFile: ${spellParts(parts)}`, subject);
}

async function* gathered(
  records: Iterable<unknown> | AsyncIterable<unknown>,
): AsyncGenerator<unknown[]> {
  const batch: unknown[] = [];
  for await (const record of records) {
    if (batch.push(notBytes(record)) === BATCH_LENGTH) yield batch.splice(0);
  }
  yield batch;
}

function textOf(records: Records, { format, ...rest }: SaveFileOptions): AsyncIterable<Chunk> {
  if (typeof format === 'object') return writeRecords(records, { ...rest, format });
  const options = { ...rest, format };
  const items = recordsOf(records);
  const isTable = options.format === 'csv' || options.format === 'tsv';
  if (!isTable || options.columns || isArray(items)) return writeRecords(records, options);
  return wholeCsv(hasBatches(items) ? items : streamOf({ columns: [] }, gathered(items)), options);
}

/**
 * Writes records to a file in the format of its extension, packed if `.gz` follows that. The file is
 * replaced only when all went well, and keeps its mode. CSV gets every column, however late it appears.
 * Until then the text lies in a file with no name in the same folder, which needs room for it twice. A
 * device or a pipe is written straight.
 * A name that ends in `.html`, `.svg` or `.md` gets what `toHtml`, `toSvg` or `toMarkdown` gives.
 *
 * @throws ManglerError `'argument'` for a file that cannot be written, with the system's error as its
 * `cause`; and what `writeRecords` and the records' source throw.
 * @example
 * await saveFile('stock.csv', [{ name: 'tea', qty: 2 }]);
 * await openFile('stock.csv').toArray(); // [{ name: 'tea', qty: 2 }]
 */
export async function saveFile(
  path: string,
  records: Records,
  options?: SaveFileOptions,
): Promise<void> {
  const [checked, destination, kind] = closeIfRefused(records, () => {
    checkRule('saveFile: the path', path, RULES.string);
    const own = { format: options?.format ?? formatByExtension(path, KNOWN_FORMATS) };
    const rules = Object.entries(writeRules(own)).filter(([name]) => name !== 'sample');
    const given = checkOptions('saveFile', options, Object.fromEntries(rules));
    const kind = given.format ? undefined : documentInName(path);
    const format = kind ? undefined : formatFor(path, given.format);
    return [{ ...given, format }, destinationAt(path), kind] as const;
  });
  await pour(
    kind ? documentOf(kind, records, checked.columns) : textOf(records, checked),
    destination,
  );
}
