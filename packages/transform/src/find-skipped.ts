import { isArray, isObject } from '@mangler/core';
import {
  eachElement,
  eachProperty,
  enter,
  isAncestor,
  leave,
  REPEATS_WHEN_BUILDING,
  startTrail,
} from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { hasRegExp, startFilter, type MatchState } from '@mangler/path/internal';

/** The values that `skip` matches along any path of arrays and plain objects. */
export function findSkipped(root: unknown, skip: Filter): Set<unknown> {
  const skipped = new Set<unknown>();
  const trail = startTrail(REPEATS_WHEN_BUILDING);
  // A RegExp must see every path. Any other filter needs each object once for each of its states.
  const searched = hasRegExp(skip) ? undefined : new Map<object, Set<string>>();

  const search = (value: unknown, state: MatchState, key?: unknown): void => {
    if (state.dead || !(isArray(value) || isObject(value))) return;
    const states = searched?.get(value) ?? new Set();
    if (searched ? states.has(state.id) : isAncestor(trail, value)) return;
    searched?.set(value, states.add(state.id));

    const visit = (at: unknown, item: unknown): void => {
      trail.entries++;
      const next = state.next(at, value);
      if (next.accepts) skipped.add(item);
      else search(item, next, at);
    };
    const mark = enter(trail, value, key);
    if (isArray(value)) eachElement(value, visit);
    else eachProperty(value, visit);
    leave(trail, mark);
  };
  search(root, startFilter('transformKeys', skip, root));
  return skipped;
}
