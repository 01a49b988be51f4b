import { eachElement } from './containers/arrays.js';
import { clone, clonerFor, cloneWith } from './clone.js';
import { eachProperty, iteratorIn } from './each.js';
import { nearestHandlers } from './registry/find-handlers.js';
import { getElement, getProperty, getterIn } from './get.js';
import type { EachHandler, GetHandler } from './registry/handler-types.js';
import { handlingOf } from './registry/handling.js';

/**
 * The `each` handler of an instance or constructor as a function, or `null`.
 *
 * @example
 * typeof getIterator(Array); // 'function'
 * getIterator(Date); // null
 */
export function getIterator(type: unknown): EachHandler | null {
  const handling = handlingOf(type);
  if (handling === 'array') return eachElement;
  if (handling === 'object') return eachProperty;
  return iteratorIn(nearestHandlers(handling)) ?? null;
}

/**
 * The `get` handler of an instance or constructor as a function, or `null`.
 *
 * @example
 * getGetter(Array)?.(['a', 'b'], 1); // 'b'
 */
export function getGetter(type: unknown): GetHandler | null {
  const handling = handlingOf(type);
  if (handling === 'array') return getElement;
  if (handling === 'object') return getProperty;
  return getterIn(nearestHandlers(handling)) ?? null;
}

/**
 * The `clone` handler of an instance or constructor, as a function of the object alone, or `null`.
 *
 * @example
 * getCloner(Date)?.(new Date(5)); // new Date(5)
 */
export function getCloner(type: unknown): (<Value>(object: Value) => Value) | null {
  const handling = handlingOf(type);
  if (typeof handling === 'string') return clone;
  const cloner = handling && clonerFor(handling);
  return cloner ? (object) => cloneWith(cloner, object as object) as typeof object : null;
}
