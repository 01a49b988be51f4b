import { isArray, isObject, ManglerError, type EntryItem } from '@mangler/core';
import { checkRemovable, checkWritable, eachSlot } from '@mangler/core/internal';
import { toPredicate } from './to-predicate.js';
import { findAll } from './find.js';
import type { CheckedCondition } from './types/checked-condition.js';
import type { Filtered } from './types/found.js';

function replaceElements(array: unknown[], kept: readonly unknown[]): void {
  if (kept.length === array.length) return;
  checkWritable('filter', array, 'length');
  // Sealing or freezing is how elements get locked in practice; asking each would cost far more.
  if (!Object.isExtensible(array)) {
    eachSlot(array, (index) => checkRemovable('filter', array, index));
    kept.forEach((_, index) => checkWritable('filter', array, index));
  }
  kept.forEach((item, index) => (array[index] = item));
  array.length = kept.length;
}

/**
 * Removes, in place, the items of an array or plain object that `find` would not return, and returns
 * it. Any other value is returned as it is.
 *
 * @throws ManglerError `'argument'` for a missing condition, or a value that is frozen.
 * @example
 * filter({ a: 1, b: 5 }, { $gt: 2 }); // { b: 5 }
 */
export function filter<Value, const Given>(
  value: Value,
  condition: CheckedCondition<Given, EntryItem<Value>>,
): Filtered<Value, Given>;
export function filter(value: unknown, condition: unknown): unknown {
  if (condition === undefined) {
    throw new ManglerError('argument', 'filter: the condition is missing; {} keeps everything');
  }
  const meets = toPredicate(condition);
  if (isArray(value)) {
    replaceElements(value, findAll(value, meets));
  } else if (isObject(value)) {
    const unwanted = Object.keys(value).filter((key) => !meets(value[key]));
    for (const key of unwanted) checkRemovable('filter', value, key);
    for (const key of unwanted) delete value[key];
  }
  return value;
}
