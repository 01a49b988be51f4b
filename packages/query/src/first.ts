import type { EntryItem } from '@mangler/core';
import { eachItem } from '@mangler/core/internal';
import { predicateFor } from './to-predicate.js';
import type { CheckedCondition } from './types/checked-condition.js';
import type { Found } from './types/found.js';

/**
 * The first item that meets a condition, or `undefined`; it reads no further. With no condition, the
 * first item. `findOne` is another name for it.
 *
 * @example
 * first([3, 8, 9], { $gt: 5 }); // 8
 */
export function first<Collection, const Given = unknown>(
  collection: Collection,
  condition?: CheckedCondition<Given, EntryItem<Collection>>,
): Found<Collection, Given> | undefined;
export function first(collection: unknown, condition: unknown = {}): unknown {
  const meets = predicateFor(collection, condition);
  let found: unknown;
  eachItem(collection, (_, item) => {
    if (!meets(item)) return true;
    found = item;
    return false;
  });
  return found;
}
