import { isArray } from '@mangler/core';
import {
  cached,
  checkRule,
  childPath,
  intern,
  isRegExp,
  regExpTester,
  type OptionRule,
} from '@mangler/core/internal';
import {
  fold,
  IGNORE_CASE,
  makeRoom,
  NAMES_THROUGH_ARRAYS,
  stateOf,
  THROUGH_ARRAYS,
  type MatchState,
} from './automaton.js';
import { linkFilter } from './filter-nodes.js';
import { parseFilter } from './parse-filter.js';

/**
 * A path with wildcards, a RegExp for `$path`, or a list of which any may match.
 *
 * `''`, `'*'` and none match everything, and an empty list nothing. Spaces around an alternative
 * are ignored. `(a)` matches both `a` and the key `(a)`, and `Time (min)` is just a name. Quoted
 * keys have no wildcards and never match an index, and `[-1]` matches in arrays only. `*` or a
 * group joined to a name, and an empty alternative, are errors. Any path that the library gives is,
 * with `^` before it, a filter for exactly that place.
 */
export type Filter = string | RegExp | readonly (string | RegExp)[];

function isSingleFilter(value: unknown): boolean {
  return typeof value === 'string' || isRegExp(value);
}

export const filterRule: OptionRule = [
  'a string, a RegExp or a list of them',
  (value) => (isArray(value) ? [...value].every(isSingleFilter) : isSingleFilter(value)),
];

/** Two more flags: the root is an array; the filter is a list, as JSON. */
const ON_ARRAY = 8;
const LIST = 16;

/** The first state for a key: a digit in base 32 that holds the flags, and then the filter. */
const startOf = /* @__PURE__ */ cached((key) => {
  const flags = parseInt(key[0]!, 32);
  const text = key.slice(1);
  const sources = flags & LIST ? (JSON.parse(text) as string[]) : [text || '*'];
  const alternatives = sources.flatMap((one) =>
    parseFilter(one, flags & IGNORE_CASE ? fold : intern),
  );
  makeRoom(key.length);
  return stateOf([linkFilter(alternatives, !!(flags & ON_ARRAY))], false, flags % ON_ARRAY);
});

/** Adds RegExps to a state. They need the path as text, and can match below any place. */
function withPath(
  inner: MatchState,
  tests: readonly ((path: string) => boolean)[],
  path: string,
): MatchState {
  return {
    accepts: inner.accepts || (path !== '' && tests.some((test) => test(path))),
    dead: false,
    only: undefined,
    names: undefined,
    id: path,
    next: (key, container, meter) =>
      withPath(inner.next(key, container, meter), tests, childPath(path, key)),
  };
}

/** Whether a filter is or lists a RegExp. */
export function hasRegExp(filter: unknown): boolean {
  return isArray(filter) ? filter.some(isRegExp) : isRegExp(filter);
}

/**
 * The state of a filter at the root of `root`. No filter matches everything. `throughArrays` applies
 * to text only: a RegExp sees the path that is taken. With `'names'`, only a name steps through arrays.
 */
export function startFilter(
  caller: string,
  filter: Filter | null | undefined,
  root: unknown,
  options?: { readonly ignoreCase?: boolean; readonly throughArrays?: boolean | 'names' },
): MatchState {
  const through = options?.throughArrays;
  const flags =
    (options?.ignoreCase ? IGNORE_CASE : 0) |
    (through === 'names' ? NAMES_THROUGH_ARRAYS : through ? THROUGH_ARRAYS : 0) |
    (isArray(root) ? ON_ARRAY : 0);
  filter ??= '';
  if (typeof filter === 'string') return startOf(flags.toString(32) + filter);
  checkRule(`${caller}: the filter`, filter, filterRule);

  const list = isArray(filter) ? [...(filter as (string | RegExp)[])] : [filter as RegExp];
  const sources = list.filter((one) => typeof one === 'string');
  const state = startOf((flags | LIST).toString(32) + JSON.stringify(sources));
  const tests = list
    .filter(isRegExp)
    .map((one) => (flags & IGNORE_CASE && !one.ignoreCase ? new RegExp(one, `${one.flags}i`) : one))
    .map(regExpTester);
  return tests.length ? withPath(state, tests, '') : state;
}

/** Whether a filter has an index from the end, which only one who knows an array's length can match. */
export function countsFromEnd(filter: Filter): boolean {
  return [filter]
    .flat()
    .flatMap((one) => (typeof one === 'string' && one !== '' ? parseFilter(one, String) : []))
    .some(({ steps }) =>
      steps.some(({ keys }) => keys?.some((key) => typeof key === 'number' && key < 0)),
    );
}
