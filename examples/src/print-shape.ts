// Prints what is in a JSON file: tsx examples/src/print-shape.ts some.json
import { readFileSync } from 'node:fs';
import { shape } from '@mangler/mangler';
import { textTable } from './text-table.js';

/** Windows tools save JSON with a byte-order mark, and often as UTF-16. The decoder drops the mark. */
function readJson(file: string): unknown {
  const bytes = readFileSync(file);
  let encoding = 'utf-8';
  if (bytes[0] === 0xff || bytes[1] === 0) encoding = 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) encoding = 'utf-16be';
  return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
}

const file = process.argv[2];
try {
  if (!file) throw new Error('name a JSON file on the command line');
  const rows = shape(readJson(file)).map(({ filter, count, types, example }) => [
    filter,
    count,
    Object.keys(types).join(', '),
    JSON.stringify(example)?.slice(0, 40) ?? '',
  ]);
  console.log(textTable(['Filter', 'Count', 'Types', 'Example'], rows));
} catch (error) {
  console.error(`Cannot show ${file ?? 'a shape'}: ${String(error)}`);
  process.exitCode = 1;
}
