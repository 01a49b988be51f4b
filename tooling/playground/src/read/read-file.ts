import { decode } from './decode.js';
import { readCsv } from './read-csv.js';
import { readJson } from './read-json.js';
import { ReadError, type Reading, type ReadOptions } from './reading.js';

const MARKUP = /^<(?:[?!]|[a-z][^>]*>\s*<)/i;
const AS_CSV = [{ label: 'Read as CSV', options: { format: 'csv' } }] as const;

/** Text copied from a chat or a README comes inside ``` lines. Its lines keep their numbers. */
function removeFence(text: string): string {
  const opening = /^(\n*)```\w* *(?=\n)/.exec(text);
  if (!opening) return text;
  const inside = text.slice(opening[0].length).trimEnd();
  return inside.endsWith('\n```') ? opening[1] + inside.slice(0, -3) : text;
}

/**
 * Reads JSON, JSON Lines or CSV. The content decides which, helped by the file's name.
 *
 * @throws ReadError for anything malformed or ambiguous.
 */
export function readFile(bytes: Uint8Array, name: string, options: ReadOptions = {}): Reading {
  const text = removeFence(decode(bytes, options.encoding));
  const start = text.trimStart().slice(0, 200);
  if (!start) throw new ReadError('There is nothing in it.');
  if (options.format === 'csv') return readCsv(text, options);
  if (options.format) return readJson(text, options.format);

  if (/\.(?:jsonl|ndjson)$/i.test(name)) return readJson(text, 'jsonl');
  if (/\.(?:geo|topo)?json$/i.test(name)) return readJson(text);
  if (MARKUP.test(start) || /\.(?:ya?ml|toml|ini)$/i.test(name)) {
    throw new ReadError('This does not look like JSON, JSON Lines or CSV.', undefined, AS_CSV);
  }
  if (!/^(?:[[{]|\/[/*])/.test(start)) return readCsv(text, options);
  try {
    return readJson(text);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    // SQL Server heads its columns `[id],[name]`. Broken JSON must not pass for a table, though.
    if (/\.[ct]sv$/i.test(name) && /^\[[\p{L}_]/u.test(start)) return readCsv(text, options);
    throw new ReadError(error.message, undefined, AS_CSV);
  }
}
