import { isArray, isObject, ManglerError, type EntryItem } from '@mangler/core';
import {
  checkAwaited,
  checkRemovable,
  checkWritable,
  copyArray,
  eachSlot,
  setLength,
} from '@mangler/core/internal';
import { toPredicate } from './to-predicate.js';
import { findAll } from './find.js';
import type { CheckedCondition } from './types/checked-condition.js';
import type { Filtered } from './types/found.js';

function checkElements(array: unknown[], kept: number): void {
  eachSlot(array, (index) => index < kept || checkRemovable('filter', array, index));
  for (let index = 0; index < kept; index++) checkWritable('filter', array, index);
}

function restore(array: unknown[], before: readonly unknown[], written: number): void {
  for (let index = 0; index < written; index++)
    if (!(index in before)) Reflect.deleteProperty(array, index);
  eachSlot(before, (index, item) => void Reflect.set(array, index, item));
  setLength(array, before.length);
}

function replaceElements(array: unknown[], kept: readonly unknown[]): void {
  if (kept.length === array.length) return;
  checkWritable('filter', array, 'length');
  if (!Object.isExtensible(array)) checkElements(array, kept.length);
  // Single elements are seldom locked, and asking each would cost far more than being ready to undo.
  const before = copyArray(array);
  let index = 0;
  try {
    for (; index < kept.length; index++) array[index] = kept[index];
    array.length = kept.length;
  } catch (error) {
    restore(array, before, index);
    checkElements(array, kept.length);
    throw error;
  }
}

/**
 * Removes, in place, the items of an array or plain object that `find` would not return, and returns
 * it. Any other value is returned as it is.
 *
 * @throws ManglerError `'argument'` for a missing condition, a promise, or a value that is frozen.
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
  checkAwaited('filter: the data', value);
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
