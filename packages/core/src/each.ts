import { eachElement } from './containers/arrays.js';
import { checkAwaited } from './errors/awaited.js';
import { checkFunction } from './errors/describe.js';
import type { EntryItem, EntryKey } from './types/entry-types.js';
import { nearestHandlers } from './registry/find-handlers.js';
import type { EachCallback, EachHandler } from './registry/handler-types.js';
import { isArray, isObject, isReference, prototypeOf, type PlainObject } from './values/kinds.js';
import type { StoredHandlers } from './registry/registry.js';

/** Calls back for each own enumerable string key, until the callback returns `false`. */
export function eachProperty(object: object, callback: EachCallback<string>): void {
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (callback(key, (object as PlainObject)[key]) === false) return;
  }
}

function eachByMethod(object: { each(callback: EachCallback): unknown }, callback: EachCallback) {
  object.each(callback);
}

/** The function that a type's `each` handler stands for. */
export function iteratorIn(handlers: StoredHandlers | undefined): EachHandler | undefined {
  const handler = handlers?.each;
  if (typeof handler === 'function') return handler as EachHandler;
  if (handler === 'array') return eachElement;
  if (handler === 'object') return eachProperty;
  return handler === true ? eachByMethod : undefined;
}

/** The function that iterates a value, or `undefined` for a leaf. */
export function iteratorOf(value: unknown): EachHandler | undefined {
  if (!isReference(value)) return undefined;
  if (isArray(value)) return eachElement;
  if (isObject(value)) return eachProperty;
  return iteratorIn(nearestHandlers(prototypeOf(value)));
}

/**
 * Runs an iterator, and keeps calls from the callback once it has returned `false`. A handler built
 * on `forEach` cannot stop, and would otherwise turn the first match into the last.
 */
export function iterate(iterator: EachHandler, value: unknown, callback: EachCallback): void {
  let going = true;
  iterator(value, (key, item) => (going &&= callback(key, item) !== false));
}

/**
 * Calls `callback(key, item)` for each entry until it returns `false`. Arrays give number keys and
 * skip holes and `undefined`; plain objects give their own enumerable string keys; a registered type
 * gives what its handler does; a leaf gives nothing.
 *
 * @throws ManglerError `'argument'` for a promise or an async iterable.
 * @example
 * const keys: string[] = [];
 * each({ a: 1, b: 2 }, (key) => keys.push(key));
 * keys; // ['a', 'b']
 */
export function each<Value>(
  value: Value,
  callback: EachCallback<EntryKey<Value>, EntryItem<Value>>,
): void {
  checkFunction('each: the callback', callback);
  checkAwaited('each: the data', value);
  const iterator = iteratorOf(value);
  if (iterator) iterate(iterator, value, callback as EachCallback);
}
