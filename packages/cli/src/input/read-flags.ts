import type { ReadOptions, ReadRecordsOptions } from '@mangler/formats';
import { KNOWN_FORMATS } from '@mangler/node/internal';
import { countsFromEnd } from '@mangler/path/internal';
import { Failure, STATUS } from '../failure.js';
import type { Flags } from '../flags/flags.js';
import { checkFilters } from '../messages/checked.js';

// prettier-ignore
const AS_THEY_ARE = [
  'encoding', 'separator', 'headerLine', 'numbers', 'dates', 'shortRows', 'subheader', 'footer',
  'quotes', 'emptyRows', 'sample', 'bigIntegers', 'badLines', 'maxRecordLength', 'sheet', 'range',
  'lists',
] as const;

/** The options of reading that the flags ask for. */
export function readOptionsOf(flags: Flags): ReadOptions {
  const { from, type, strict, strictOn } = flags;
  const entries = [
    ...Object.entries(from === 'tsv' ? { format: 'csv', separator: '\t' } : {}),
    ['format', from === 'json' || from === 'jsonl' || from === 'csv' ? from : undefined],
    ['format', KNOWN_FORMATS.find(({ name }) => name === from)],
    ...AS_THEY_ARE.map((name) => [name, flags[name]]),
    ['types', type && Object.fromEntries(type)],
    ['strict', strict ?? strictOn],
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as ReadOptions;
}

/** The options that say which parts of a file are its records, with their filters checked. */
export async function searchOf(flags: Flags): Promise<ReadRecordsOptions> {
  const { at, skip, ignoreCase, throughArrays, maxDepth, paths, wholeArrays, sourceColumn } = flags;
  const filters = [at ?? [], skip ?? []].flat();
  await checkFilters([...filters, ...(flags.lists ?? [])]);
  if (countsFromEnd(filters)) {
    const problem =
      'An index from the end, such as [-1], cannot be found while an array is being read';
    const advice =
      'count from the start, as in [0], or match every element and keep the last line of --to jsonl';
    throw new Failure(STATUS.malformed, `${problem}; ${advice}`);
  }
  const method = wholeArrays && 'push';
  return { at, skip, ignoreCase, throughArrays, maxDepth, located: paths, method, sourceColumn };
}
