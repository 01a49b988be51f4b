import { isArray, ManglerError } from '@mangler/core';
import { hasRegExp, startFilter, type MatchState } from '@mangler/path/internal';

/** Each index on the way doubles the spellings of a path: these are enough for ten. */
const MAX_SPELLINGS = 1024;

/** Follows a path as it is, and with any of its indexes left out: one state for each spelling. */
function anySpelling(states: readonly MatchState[]): MatchState {
  if (states.length > MAX_SPELLINGS) {
    throw new ManglerError('limit', 'A RegExp goes through at most 10 arrays');
  }
  return {
    ...states[0]!,
    accepts: states.some((state) => state.accepts),
    next: (key, container, meter) =>
      anySpelling([
        ...states.map((state) => state.next(key, container, meter)),
        ...(typeof key === 'number' ? states : []),
      ]),
  };
}

/** A list often comes again for each record, and spelling its key would cost as much as the search. */
let last: { list: readonly unknown[]; mode: number; state: MatchState } | undefined;

/** `startFilter`, with `throughArrays` for RegExps too. */
export const startSearch: typeof startFilter = (caller, filter, root, options) => {
  const mode =
    (options?.ignoreCase ? 1 : 0) + (options?.throughArrays ? 2 : 0) + (isArray(root) ? 4 : 0);
  if (isArray(filter) && last?.mode === mode && last.list.length === filter.length) {
    if (last.list.every((one, at) => one === filter[at])) return last.state;
  }
  const state = startFilter(caller, filter, root, options);
  if (hasRegExp(filter)) return options?.throughArrays ? anySpelling([state]) : state;
  if (isArray(filter)) last = { list: [...filter], mode, state };
  return state;
};
