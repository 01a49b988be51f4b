import { isArray, type EntryItem } from '@mangler/core';
import { eachItem } from '@mangler/core/internal';
import { predicateFor } from './to-predicate.js';
import type { Predicate } from './scope.js';
import type { CheckedCondition } from './types/checked-condition.js';
import type { Found } from './types/found.js';

function lastInArray(array: readonly unknown[], meets: Predicate): unknown {
  let end = array.length - 1;
  for (; array[end] !== undefined; end--) if (meets(array[end])) return array[end];
  // A gap may be billions long, so what lies before it is listed and not counted through.
  const earlier: unknown[] = [];
  if (end > 0) eachItem(array, (index, item) => (index as number) < end && earlier.push(item));
  return earlier.findLast((item) => meets(item));
}

/**
 * The last item that meets a condition, or `undefined`. An array is read from its end, and no
 * further than needed. With no condition, the last item.
 *
 * @example
 * last([3, 8, 9], { $lt: 9 }); // 8
 */
export function last<Collection, const Given = unknown>(
  collection: Collection,
  condition?: CheckedCondition<Given, EntryItem<Collection>>,
): Found<Collection, Given> | undefined;
export function last(collection: unknown, condition: unknown = {}): unknown {
  const meets = predicateFor(collection, condition);
  let found: unknown;
  if (isArray(collection)) found = lastInArray(collection, meets);
  else eachItem(collection, (_, item) => void (meets(item) && (found = item)));
  return found;
}
