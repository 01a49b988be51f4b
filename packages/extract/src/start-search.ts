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

/** Beyond this many, a path is tried only as it is and with every index left out that may be. */
const FEW_SPELLINGS = 8;

function few(states: MatchState[]): MatchState[] {
  return states.length > FEW_SPELLINGS ? [states[0]!, states.at(-1)!] : states;
}

/** As `anySpelling`, but those that have `passed` an index go on only at a name. No depth is refused. */
function byNames(states: readonly MatchState[], passed: readonly MatchState[]): MatchState {
  return {
    ...states[0]!,
    accepts: states.some((state) => state.accepts),
    next(key, container, meter) {
      const all = few([...states, ...passed]);
      const step = (state: MatchState): MatchState => state.next(key, container, meter);
      return typeof key === 'number' ? byNames(states.map(step), all) : byNames(all.map(step), []);
    },
  };
}

/** One number for each first state that a filter can have. */
export function modeOf(root: unknown, options: Parameters<typeof startFilter>[3]): number {
  const through = options?.throughArrays;
  return (
    +isArray(root) + (options?.ignoreCase ? 2 : 0) + (through === 'names' ? 8 : through ? 4 : 0)
  );
}

/** A list often comes again for each record, and spelling its key would cost as much as the search. */
let last: { list: readonly unknown[]; mode: number; state: MatchState } | undefined;

/** `startFilter`, with `throughArrays` for RegExps too. */
export const startSearch: typeof startFilter = (caller, filter, root, options) => {
  const mode = modeOf(root, options);
  if (isArray(filter) && last?.mode === mode && last.list.length === filter.length) {
    if (last.list.every((one, at) => one === filter[at])) return last.state;
  }
  const state = startFilter(caller, filter, root, options);
  if (hasRegExp(filter)) {
    const through = options?.throughArrays;
    return through === 'names' ? byNames([state], []) : through ? anySpelling([state]) : state;
  }
  if (isArray(filter)) last = { list: [...filter], mode, state };
  return state;
};
