import { isArray } from '@mangler/core';
import {
  cached,
  checkRule,
  childPath,
  isRegExp,
  regExpTester,
  type OptionRule,
} from '@mangler/core/internal';
import { stateOf, type MatchState } from './automaton.js';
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

/** The first states of a filter: on a root that is no array, and on one that is. */
function startsOf(sources: readonly string[], ignoreCase: boolean): [MatchState, MatchState] {
  const [onOther, onArray] = linkFilter(sources.flatMap(parseFilter), ignoreCase);
  return [stateOf(onOther), stateOf(onArray)];
}

const exactStarts = /* @__PURE__ */ cached((source) => startsOf([source || '*'], false));
const anyCaseStarts = /* @__PURE__ */ cached((source) => startsOf([source || '*'], true));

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
    id: path,
    next: (key, container) => withPath(inner.next(key, container), tests, childPath(path, key)),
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
  ignoreCase = false,
): MatchState {
  const start = isArray(root) ? 1 : 0;
  filter ??= '';
  if (typeof filter === 'string') return (ignoreCase ? anyCaseStarts : exactStarts)(filter)[start];
  checkRule(`${caller}: the filter`, filter, filterRule);

  const list = [filter].flat();
  const sources = list.filter((one) => typeof one === 'string');
  const state = startsOf(sources, ignoreCase)[start];
  const tests = list
    .filter(isRegExp)
    .map((one) => (ignoreCase && !one.ignoreCase ? new RegExp(one, `${one.flags}i`) : one))
    .map(regExpTester);
  return tests.length > 0 ? withPath(state, tests, '') : state;
}
