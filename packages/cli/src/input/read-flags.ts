import { readRecords, type ReadOptions, type ReadRecordsOptions } from '@mangler/formats';
import type { Flags } from '../flags/flags.js';
import { checkUsage, compiled } from '../messages/checked.js';
import type { Manner } from './input.js';

// prettier-ignore
const AS_THEY_ARE = [
  'encoding', 'separator', 'headerLine', 'numbers', 'shortRows', 'subheader', 'footer', 'quotes',
  'emptyRows', 'sample', 'bigIntegers', 'badLines', 'maxRecordLength',
] as const;

/** The manner of reading that the flags ask for, checked. */
export function mannerOf(flags: Flags, fileCount: number): Manner {
  const entries = [
    ...AS_THEY_ARE.map((name) => [name, flags[name]]),
    ['types', flags.type && Object.fromEntries(flags.type)],
    ['strict', flags.strict ?? flags.strictOn],
  ].filter(([, value]) => value !== undefined);
  const options = Object.fromEntries(entries) as ReadOptions;
  checkUsage(() => readRecords('', options));
  return { from: flags.from, options, isOneOfMany: fileCount > 1 };
}

/** Compiles the text of a condition. */
export async function conditionOf(text: string): Promise<(value: unknown) => boolean> {
  const { compileQuery, parseCondition } = await import('@mangler/query');
  const condition = await compiled(text, () => parseCondition(text));
  return compiled(text, () => {
    try {
      return compileQuery(condition);
    } catch (error) {
      // It has not seen the text, so the place is that of the first thing that it names.
      const named = (error as Error).message.match(/(?<=")[^"]+(?=")|\$\w+/g) ?? [];
      const offset = named.map((name) => text.indexOf(name)).find((at) => at >= 0);
      const lines = text.slice(0, offset ?? 0).split('\n');
      throw Object.assign(error as Error, { line: lines.length, column: lines.at(-1)!.length + 1 });
    }
  });
}

/** The options that say which parts of a file are its records, checked. */
export async function searchOf(
  flags: Flags,
  at: string | undefined = flags.at,
): Promise<ReadRecordsOptions> {
  const { skip, where, ignoreCase, throughArrays, maxDepth } = flags;
  if (at !== undefined) await compiled(at, () => readRecords('', { at }));
  for (const one of skip ?? []) await compiled(one, () => readRecords('', { at: '*', skip: one }));
  const search: ReadRecordsOptions = {
    at,
    skip,
    ignoreCase,
    throughArrays,
    maxDepth,
    test: where === undefined ? undefined : await conditionOf(where),
    located: flags.paths,
    method: flags.wholeArrays && 'push',
  };
  checkUsage(() => readRecords('', search));
  return search;
}
