import { isArray } from '@mangler/core';
import {
  RULES,
  checkRule,
  checkOptions,
  copyArray,
  copyObject,
  setOwn,
  type AsWritten,
  type Sketched,
} from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { matchRules, type UpdateOptions } from './options.js';
import { placeOf, type Place } from './place.js';
import { planEdits, type Plan } from './plan-edits.js';
import type { Edited, Editing, OnlyTest, Tested } from './types/matches.js';
import type { Updated } from './types/updated.js';

type Change = (value: unknown, place: Place) => unknown;

function applyChanges(plan: Plan, change: Change): unknown {
  const { container } = plan;
  let copy: object | undefined;
  for (const { key, item, matched, inner } of plan.note!) {
    let value = inner ? applyChanges(inner, change) : item;
    if (matched) value = change(value, placeOf(plan, key));
    if (Object.is(value, item)) continue;
    copy ??= isArray(container) ? copyArray(container) : copyObject(container);
    setOwn(copy, key as Place['key'], value);
  }
  return copy ?? container;
}

/**
 * Returns a new root in which each match is replaced by `change(value, { key, parent, path })`. Only
 * the arrays and plain objects above a change are copied; with no change, the root is the same.
 * A name steps through arrays. It cannot see getters or private fields.
 *
 * It never looks inside a replacement. With `drilldown`, children change first, so a parent arrives
 * with its new children and its old type.
 *
 * @throws ManglerError `'argument'` for an empty filter, or a match inside a Map, a Set, a class
 * instance or what a `toJSON` gives; `'cycle'` for a cycle.
 * @example
 * update({ user: { token: 'abc' } }, 'token', () => '***'); // { user: { token: '***' } }
 */
export function update<Value, const Where extends Filter, Result extends AsWritten>(
  value: Value,
  filter: Where,
  change: (value: Edited<Value, Where>, place: Place) => Result,
): Updated<Value, Where, Result>;
/**
 * Returns a new root in which each match that the options allow is replaced by what `change` gives.
 *
 * @example
 * update({ sizes: [1, 20] }, 'sizes', () => 9, { test: (size) => size > 9 }); // { sizes: [1, 9] }
 */
export function update<
  Value,
  const Where extends Filter,
  Result extends AsWritten,
  const Options = OnlyTest,
>(
  value: Value,
  filter: Where,
  change: (value: Edited<Value, Where, Options>, place: Place) => Result,
  options: Sketched<Options, UpdateOptions<Tested<Value, Where, Options, Editing>> | undefined>,
): Updated<Value, Where, Result, Options>;
export function update(
  value: unknown,
  filter: Filter,
  change: Change,
  options?: UpdateOptions<never>,
): unknown {
  checkRule('update: "change"', change, RULES.function);
  const checked = checkOptions('update', options, { ...matchRules(), drilldown: RULES.boolean });
  const plan = planEdits('update', value, filter, checked);
  return plan ? applyChanges(plan, change) : value;
}
