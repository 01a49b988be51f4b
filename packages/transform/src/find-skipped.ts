import { isArray, isObject } from '@mangler/core';
import { descend, Trail } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { hasRegExp, startFilter, type MatchState } from '@mangler/path/internal';

/** The values that `skip` matches along any path of arrays and plain objects. */
export function findSkipped(root: unknown, skip: Filter): Set<unknown> {
  const skipped = new Set<unknown>();
  const trail = new Trail('building');
  // A RegExp must see every path. Any other filter needs each object once for each of its states.
  const searched = hasRegExp(skip) ? undefined : new Map<object, Set<string>>();

  const search = (value: unknown, state: MatchState, key?: unknown): void => {
    if (state.dead || !(isArray(value) || isObject(value))) return;
    const states = searched?.get(value) ?? new Set();
    if (states.has(state.id)) return;
    searched?.set(value, states.add(state.id));

    const visit = (at: unknown, item: unknown): void => {
      const next = state.next(at, value);
      if (next.accepts) skipped.add(item);
      else search(item, next, at);
    };
    // What is searched once in each state may be entered again from inside itself.
    descend(trail, value, key, visit, { reenters: searched !== undefined });
  };
  search(root, startFilter('transformKeys', skip, root));
  return skipped;
}
