import { isArray, ManglerError } from '@mangler/core';
import {
  cached,
  checkRule,
  childPath,
  isRegExp,
  regExpTester,
  type OptionRule,
} from '@mangler/core/internal';
import { makeRoom, stateOf, type FilterOptions, type MatchState } from './automaton.js';
import { linkFilter } from './filter-nodes.js';
import { parseFilter } from './parse-filter.js';

/** A path with wildcards, a RegExp for `$path`, or a list of which any may match. */
export type Filter = string | RegExp | readonly (string | RegExp)[];

function isSingleFilter(value: unknown): boolean {
  return typeof value === 'string' || isRegExp(value);
}

export const filterRule: OptionRule = [
  'a string, a RegExp or a list of them',
  (value) => (isArray(value) ? [...value].every(isSingleFilter) : isSingleFilter(value)),
];

/** With `throughArrays`, each index on the way doubles the paths that a RegExp must be tried on. */
const MAX_INDEXES = 10;

const ON_ARRAY = 1;
const IGNORE_CASE = 2;
const THROUGH_ARRAYS = 4;
const LIST = 8;

/** Spelled out, so that nothing added to `Object.prototype` reads as an option. */
const NO_OPTIONS = { ignoreCase: false, throughArrays: false };

/** The first state for a key: one character that holds the flags, then a filter or a list as JSON. */
const startOf = /* @__PURE__ */ cached((key) => {
  const flags = key.charCodeAt(0);
  const text = key.slice(1);
  const sources = flags & LIST ? (JSON.parse(text) as string[]) : [text || '*'];
  const options = {
    ignoreCase: !!(flags & IGNORE_CASE),
    throughArrays: !!(flags & THROUGH_ARRAYS),
  };
  const root = linkFilter(sources.flatMap(parseFilter), !!(flags & ON_ARRAY), options.ignoreCase);
  makeRoom(2 * key.length);
  return stateOf([root], false, options);
});

/**
 * Adds RegExps to a state. They need the path as text, and can match below any place. `spare` is how
 * many more indexes may be left out, if any may; the path without one goes on as an inner state.
 */
function withPath(
  inner: MatchState,
  tests: readonly ((path: string) => boolean)[],
  path: string,
  spare: number | undefined,
): MatchState {
  return {
    accepts: inner.accepts || (path !== '' && tests.some((test) => test(path))),
    dead: false,
    only: undefined,
    names: undefined,
    id: path,
    next(key, container, meter) {
      meter?.charge(tests.length * (2 + (path.length >> 4)));
      let next = inner.next(key, container, meter);
      let left = spare;
      if (left !== undefined && typeof key === 'number') {
        if (left-- === 0) {
          throw new ManglerError('limit', `A RegExp goes through at most ${MAX_INDEXES} arrays`);
        }
        next = withPath(next, tests, path, left);
      }
      return withPath(next, tests, childPath(path, key), left);
    },
  };
}

/** Whether a filter is or lists a RegExp. */
export function hasRegExp(filter: unknown): boolean {
  return isArray(filter) ? filter.some(isRegExp) : isRegExp(filter);
}

/** The state of a filter at the root of `root`. No filter matches everything. */
export function startFilter(
  caller: string,
  filter: Filter | null | undefined,
  root: unknown,
  { ignoreCase, throughArrays }: FilterOptions = NO_OPTIONS,
): MatchState {
  const flags =
    (isArray(root) ? ON_ARRAY : 0) |
    (ignoreCase ? IGNORE_CASE : 0) |
    (throughArrays ? THROUGH_ARRAYS : 0);
  filter ??= '';
  if (typeof filter === 'string') return startOf(String.fromCharCode(flags) + filter);
  checkRule(`${caller}: the filter`, filter, filterRule);

  const sources: string[] = [];
  const tests: ((path: string) => boolean)[] = [];
  for (const one of isArray(filter) ? (filter as (string | RegExp)[]) : [filter as RegExp]) {
    if (typeof one === 'string') sources.push(one);
    else {
      tests.push(
        regExpTester(ignoreCase && !one.ignoreCase ? new RegExp(one, `${one.flags}i`) : one),
      );
    }
  }
  const state = startOf(String.fromCharCode(flags | LIST) + JSON.stringify(sources));
  return tests[0] ? withPath(state, tests, '', throughArrays ? MAX_INDEXES : undefined) : state;
}

/** Whether a filter has an index from the end, which only one who knows an array's length can match. */
export function countsFromEnd(filter: Filter): boolean {
  return [filter]
    .flat()
    .flatMap((one) => (typeof one === 'string' && one !== '' ? parseFilter(one) : []))
    .some(({ steps }) => steps.some(({ indexes }) => indexes?.some((index) => index < 0)));
}
