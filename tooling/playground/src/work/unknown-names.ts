import { positionAt } from '@mangler/core/internal';
import { suggest } from '@mangler/expr/internal';
import { collect, locate, ManglerError } from '@mangler/mangler';
import { ConditionWatch } from '@mangler/query/internal';
import type { Query } from '../query.js';
import { quoted } from '../wording.js';
import type { Remark } from './remark.js';

/** The nearest name is looked for among this many, from this many entries of the data. */
const MAX_NAMES = 5000;
const MAX_ENTRIES = 500_000;
const MAX_NOTES = 5;
/** A quoted key, or what stands between the dots, brackets and bars of a filter. */
const FILTER_PART = /\[\s*(["'])(?:\\.|(?!\1).)*\1\s*\]|\[[^\]]*\]|[^.[\]|^\s][^.[\]|]*/g;

function unknown(
  field: Remark['field'],
  text: string,
  offset: number,
  name: string,
  known: Iterable<string>,
): Remark {
  const names = [...new Set(known)].filter(({ length }) => length <= 200).slice(0, MAX_NAMES);
  const { line, column } = positionAt(text, offset);
  const place = text.includes('\n') ? `line ${line}, column ${column}` : `character ${column}`;
  const advice = names.length > 0 ? `: ${suggest(name, names, {}, quoted)}` : '.';
  const subject = field === 'condition' ? 'No match has' : 'Nothing in the data has';
  return { field, offset, message: `${subject} the name ${quoted(name)} (${place})${advice}` };
}

function namesIn(data: unknown): string[] {
  const options = { drilldown: true, wholeArrays: true, limit: MAX_ENTRIES };
  return collect(data, '?', (_, at) => String(at.key()), options);
}

function isInData(data: unknown, filter: string, ignoreCase = false): boolean {
  try {
    return locate(data, filter, { ignoreCase, limit: 1 }).length > 0;
  } catch (error) {
    // A part that is no filter by itself cannot be judged.
    if (error instanceof ManglerError) return true;
    throw error;
  }
}

/** The names in a filter that are nowhere in the data. */
export function unknownInFilter(data: unknown, { filter, ignoreCase }: Query): Remark[] {
  let names: string[] | undefined;
  return [...filter.matchAll(FILTER_PART)].slice(0, 20).flatMap(({ 0: part, index }) => {
    if (/^(?:\[[-\d*\s]*\]|[*?]\s*)$/.test(part)) return [];
    // The first and the last name of a group come with its parenthesis.
    const bare = part.trim().replace(/^\(|(?<!.\(.*)\)$/g, '');
    if (isInData(data, bare, ignoreCase) || isInData(data, part, ignoreCase)) return [];
    const name = bare.replace(/^\[\s*["']?|["']?\s*\]$/g, '');
    return unknown('filter', filter, index + part.indexOf(name), name, (names ??= namesIn(data)));
  });
}

/** The names in a condition that none of the values that it is put to has. */
export function unknownInCondition(
  values: readonly unknown[],
  whole: unknown,
  text: string,
): Remark[] {
  const watch = new ConditionWatch(whole);
  for (const value of values) watch.look(value);
  return watch
    .unknown()
    .slice(0, MAX_NOTES)
    .map(({ name, names }) => unknown('condition', text, offsetOfWord(text, name), name, names));
}

/** Where a name is written as a whole, and not as the start of a longer one. */
function offsetOfWord(text: string, word: string): number {
  const escaped = word.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
  return Math.max(0, text.search(new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`)));
}

/**
 * The names that an Aggregate.js script reads from `$`, and that neither the data has nor the script
 * makes. A report checks its own.
 */
export function unknownInPipeline(data: unknown, script: string): Remark[] {
  let names: string[] | undefined;
  const code = script.replace(/^\s*\/\/.*/gm, (comment) => ' '.repeat(comment.length));
  const reads = [...code.matchAll(/(?<=\$\.)\w+\b(?!\s*\()/g)].slice(0, 20);
  return reads.flatMap(({ 0: name, index }) => {
    const isMade = new RegExp(`(?<![.\\w])${name}\\b`).test(code);
    if (isMade || /^(?:key|values|length)$/.test(name) || isInData(data, name)) return [];
    return unknown('script', script, index, name, (names ??= namesIn(data)));
  });
}
