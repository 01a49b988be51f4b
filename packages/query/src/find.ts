import { isArray, type EntryItem } from '@mangler/core';
import { eachItem } from '@mangler/core/internal';
import { predicateFor } from './to-predicate.js';
import type { Predicate } from './scope.js';
import type { CheckedCondition } from './types/checked-condition.js';
import type { Found } from './types/found.js';

function findRest(
  collection: unknown,
  meets: Predicate,
  found: unknown[],
  from: number,
): unknown[] {
  eachItem(collection, (_, item) => void (meets(item) && found.push(item)), from);
  return found;
}

export function findAll(collection: unknown, meets: Predicate): unknown[] {
  const found: unknown[] = [];
  if (!isArray(collection)) return findRest(collection, meets, found, 0);
  for (let index = 0; index < collection.length; index++) {
    const item = collection[index];
    if (item === undefined) return findRest(collection, meets, found, index);
    if (meets(item)) found.push(item);
  }
  return found;
}

/**
 * The items of a collection that meet a condition. With no condition, none; `{}` gives all.
 *
 * @example
 * find([{ qty: 1 }, { qty: 5 }], { qty: { $gt: 2 } }); // [{ qty: 5 }]
 */
export function find<Collection, const Given = unknown>(
  collection: Collection,
  condition?: CheckedCondition<Given, EntryItem<Collection>>,
): Found<Collection, Given>[];
export function find(collection: unknown, condition?: unknown): unknown[] {
  if (condition === undefined) return [];
  return findAll(collection, predicateFor(collection, condition));
}
