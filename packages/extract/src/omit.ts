import { isArray } from '@mangler/core';
import {
  checkOptions,
  copyObject,
  eachSlot,
  emptyArrayLike,
  setLength,
  setOwn,
  type Captured,
  type Sketched,
} from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { matchRules, type MatchOptions } from './options.js';
import { planEdits, type Edit, type Plan } from './plan-edits.js';
import type { Editing, Tested } from './types/matches.js';
import type { Omitted } from './types/omitted.js';

function omitElements(array: unknown[], edits: readonly Edit[]): unknown[] {
  const copy = emptyArrayLike(array);
  let next = 0;
  let removed = 0;
  eachSlot(array, (index, item) => {
    const edit = edits[next]?.key === index ? edits[next++] : undefined;
    if (edit?.matched) removed++;
    else copy[index - removed] = edit?.inner ? applyRemovals(edit.inner) : item;
  });
  setLength(copy, array.length - removed);
  return copy;
}

/** Copies a container without the entries that its plan marks. */
export function applyRemovals({ container, note: edits = [] }: Plan): unknown {
  if (isArray(container)) return omitElements(container, edits);
  const copy = copyObject(container);
  for (const { key, inner } of edits) {
    if (inner) setOwn(copy, key as string, applyRemovals(inner));
    else delete copy[key as string];
  }
  return copy;
}

/**
 * Returns a new root without the matches; arrays close up. Only the arrays and plain objects above a
 * match are copied. A name steps through arrays. It cannot see getters or private fields.
 *
 * It looks inside Maps, Sets, `Headers`, `URLSearchParams`, `FormData`, the own enumerable
 * properties of instances, and an error's `cause` and `errors`, to refuse a match there that `skip`
 * does not cover. It cannot see what is inherited or not enumerable, what a promise will give, or
 * named properties of arrays and functions. Text and binary data are leaves. A filter that matches
 * nothing is no error.
 *
 * @throws ManglerError `'argument'` for an empty filter, or a match inside a Map, a Set, a class
 * instance or what a `toJSON` gives; `'cycle'` for a cycle.
 * @example
 * omit({ users: [{ id: 1, pw: 'p' }] }, 'users.pw'); // { users: [{ id: 1 }] }
 */
export function omit<Value, const Where extends Filter, const Sketch, const Options = undefined>(
  value: Value,
  filter: Where,
  options?: Captured<
    Options,
    Sketched<Sketch, MatchOptions<Tested<Value, Where, Sketch, Editing>>>
  >,
): Omitted<Value, Where, Options>;
export function omit(value: unknown, filter: Filter, options?: MatchOptions<never>): unknown {
  const plan = planEdits('omit', value, filter, checkOptions('omit', options, matchRules()));
  return plan ? applyRemovals(plan) : value;
}
