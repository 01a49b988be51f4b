import { isObject } from '@mangler/core';
import {
  checkOptions,
  checkWritable,
  RULES,
  setOwn,
  type OptionRule,
  type Captured,
  type Sketched,
} from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { followLine } from './follow-line.js';
import { nearestName } from './frame.js';
import { locateRules, type ExtractOptions } from './options.js';
import { search } from './search.js';
import type { Extracted } from './types/extracted.js';
import type { Tested } from './types/matches.js';

const labelRule: OptionRule = [
  'true, false or a property name',
  (value) => typeof value === 'boolean' || typeof value === 'string',
];

/**
 * Finds the values whose path ends as the filter says, at any depth. Returns them in document order,
 * as references into the data. A matched array gives its elements, unless `method` is `'push'`.
 * Only the options `key` and `prop` change the data.
 *
 * The root is never a match. An object that two paths reach is found twice, and one that is its own
 * ancestor is given but not entered. `method: 'push'` implies `wholeArrays`. `key` and `prop` write
 * after the walk has ended.
 *
 * @throws ManglerError `'syntax'` for a malformed filter; `'limit'` for data that is too deep or
 * whose paths explode.
 * @example
 * const shop = { orders: [{ lines: [{ sku: 'a' }, { sku: 'b' }] }], featured: { sku: 'c' } };
 * extract(shop, 'sku'); // ['a', 'b', 'c']
 * extract(shop, 'orders.*.sku'); // ['a', 'b']
 */
export function extract<
  Value,
  const Sketch,
  const Where extends Filter | null | undefined = undefined,
  const Options = undefined,
>(
  value: Value,
  filter?: Where,
  options?: Captured<Options, Sketched<Sketch, ExtractOptions<Tested<Value, Where, Sketch>>>>,
): Extracted<Value, Where, Options>[];
/**
 * Finds the values whose path ends as the filter says, and takes the caller's word for their type.
 *
 * @example
 * extract<number>(JSON.parse('{ "a": { "id": 7 } }'), 'id'); // [7]
 */
export function extract<Result = unknown>(
  value: unknown,
  filter?: Filter | null,
  options?: ExtractOptions<NoInfer<Result>>,
): Result[];
export function extract(
  value: unknown,
  filter?: Filter | null,
  options?: ExtractOptions<never>,
): unknown[] {
  const checked = checkOptions('extract', options, {
    ...locateRules(),
    method: RULES.oneOf('add', 'push'),
    key: labelRule,
    prop: labelRule,
  });
  const spreads = checked.method !== 'push';
  if (!spreads) Object.assign(checked, { wholeArrays: true });
  const keyName = checked.key === true ? 'key' : checked.key;
  const propName = checked.prop === true ? 'prop' : checked.prop;

  const results: unknown[] = [];
  // Written only after the walk, so that no label is found as a match.
  const labels: [target: object, name: string, label: unknown][] = [];
  search(value, filter, checked, {
    caller: 'extract',
    spreads,
    light: !keyName && !propName,
    shortcut: (state) =>
      !options && typeof filter === 'string' && followLine(value, state, results),
    found(frame, key, item) {
      results.push(item);
      if (keyName && isObject(item)) labels.push([item, keyName, key]);
      if (propName && isObject(item)) labels.push([item, propName, nearestName(frame, key)]);
    },
  });
  for (const [target, name] of labels) checkWritable('extract', target, name);
  for (const [target, name, label] of labels) setOwn(target, name, label);
  return results;
}
