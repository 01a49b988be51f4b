import { eachElement } from '../containers/arrays.js';
import { iterate, iteratorOf } from '../each.js';
import type { EachCallback } from '../registry/handler-types.js';
import { isArray, isIterable, isMap, isObject } from '../values/kinds.js';
import { checkAwaited } from '../errors/awaited.js';

/**
 * Calls back for each item of a collection until the callback returns `false`. A collection is
 * whatever `each` iterates, or else any iterable but a string. An array is read from `from` on.
 */
export function eachItem(collection: unknown, callback: EachCallback, from = 0): void {
  if (isArray(collection)) return eachElement(collection, callback, from);
  checkAwaited('The collection', collection);
  const iterable = isIterable(collection);
  // A literal with nothing but an iterator is there to be iterated.
  const bare = iterable && isObject(collection) && Object.keys(collection).length === 0;
  const iterator = bare ? undefined : iteratorOf(collection);
  if (iterator) {
    iterate(iterator, collection, callback);
  } else if (isMap(collection)) {
    for (const [key, item] of collection) if (callback(key, item) === false) return;
  } else if (iterable) {
    let index = 0;
    for (const item of collection) if (callback(index++, item) === false) return;
  }
}
