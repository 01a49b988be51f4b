import type { InputFormat } from '../flags/flags.js';

const BY_EXTENSION = new Map<string, InputFormat>([
  ['json', 'json'],
  ['geojson', 'json'],
  ['topojson', 'json'],
  ['jsonc', 'jsonc'],
  ['jsonl', 'jsonl'],
  ['jsonlines', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['ldjson', 'jsonl'],
  ['csv', 'csv'],
  ['tsv', 'tsv'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
]);

/** The format that a file's name speaks of, packed or not. */
export function formatInName(name = ''): InputFormat | undefined {
  return BY_EXTENSION.get(/\.(\w+?)(?:\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '');
}
