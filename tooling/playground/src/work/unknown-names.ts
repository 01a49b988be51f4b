import { positionAt } from '@mangler/core/internal';
import { suggest } from '@mangler/expr/internal';
import { collect, locate } from '@mangler/mangler';
import { parseFilter } from '@mangler/path/internal';
import { ConditionWatch } from '@mangler/query/internal';
import type { Query } from '../query.js';
import { quoted } from '../wording.js';
import type { Remark } from './remark.js';

/** The nearest name is looked for among this many, from this many entries of the data. */
const MAX_NAMES = 5000;
const MAX_ENTRIES = 500_000;
const MAX_NOTES = 5;
const MAX_STEPS = 20;

function unknown(
  field: Remark['field'],
  text: string,
  name: string,
  known: Iterable<string>,
): Remark {
  const names = [...new Set(known)].filter(({ length }) => length <= 200).slice(0, MAX_NAMES);
  const offset = offsetOfWord(text, name);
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

/** The names in a filter that are nowhere in the data. */
export function unknownInFilter(data: unknown, { filter, ignoreCase }: Query): Remark[] {
  const isInData = (name: string): boolean =>
    locate(data, `[${JSON.stringify(name)}]`, { ignoreCase, limit: 1 }).length > 0;
  const steps = filter.trim() ? parseFilter(filter, String).flatMap((one) => one.steps) : [];
  let names: string[] | undefined;
  return steps.slice(0, MAX_STEPS).flatMap(({ isName, keys = [] }) => {
    // Digits may be an index, and a name in parentheses is looked for with them and without.
    if (!isName || keys.some((key) => typeof key === 'number')) return [];
    const unseen = (keys as string[]).filter((name) => !isInData(name));
    if (unseen.length < keys.length && keys[0] === `(${keys[1]})`) return [];
    return unseen.map((name) => unknown('filter', filter, name, (names ??= namesIn(data))));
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
    .map(({ name, names }) => unknown('condition', text, name, names));
}

/** Where a name is written as a whole, and not as the start of a longer one. */
function offsetOfWord(text: string, word: string): number {
  const escaped = word.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
  return Math.max(0, text.search(new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`)));
}
