import { spellsIndex } from './containers/arrays.js';
import { iterate, iteratorIn } from './each.js';
import { nearestHandlers } from './registry/find-handlers.js';
import type { GetHandler } from './registry/handler-types.js';
import { isArray, isObject, isReference, prototypeOf } from './values/kinds.js';
import { getOwn } from './containers/properties.js';
import type { StoredHandlers } from './registry/registry.js';

/** Whether a key reads an array's element: `1` or `'1'`. */
export function isIndex(key: unknown): boolean {
  return typeof key === 'number' ? key >= 0 : typeof key === 'string' && spellsIndex(key);
}

/** Reads an element or the length. */
export function getElement(array: unknown, key: unknown): unknown {
  return key === 'length' || isIndex(key) ? (array as unknown[])[key as number] : undefined;
}

/** Reads an own property. An object is no key, and is not turned into one. */
export function getProperty(object: unknown, key: unknown): unknown {
  return Object(key) === key ? undefined : getOwn(object as object, key as PropertyKey);
}

function getByMethod(object: unknown, key: unknown): unknown {
  return (object as { get(key: unknown): unknown }).get(key);
}

/** The function that a type's `get` handler stands for. */
export function getterIn(handlers: StoredHandlers | undefined): GetHandler | undefined {
  const handler = handlers?.get;
  if (typeof handler === 'function') return handler as GetHandler;
  if (handler === 'array') return getElement;
  if (handler === 'object') return getProperty;
  return handler === true ? getByMethod : undefined;
}

function getFromInstance(instance: object, key: unknown): unknown {
  const handlers = nearestHandlers(prototypeOf(instance));
  const getter = getterIn(handlers);
  if (getter) return getter(instance, key);

  const iterator = iteratorIn(handlers);
  if (iterator) {
    const twin = isIndex(key) ? (typeof key === 'string' ? +key : String(key)) : key;
    let found: unknown;
    iterate(iterator, instance, (candidate, item) => {
      if (candidate === key || candidate === twin) found = item;
      return candidate !== key;
    });
    return found;
  }

  if (Object(key) === key) return undefined;
  for (let at: object | null = instance; at; at = prototypeOf(at)) {
    const property = Object.getOwnPropertyDescriptor(at, key as PropertyKey);
    if (!property) continue;
    const readable = at === instance || (property.get && key !== '__proto__');
    return readable ? Reflect.get(instance, key as PropertyKey) : undefined;
  }
  return undefined;
}

/**
 * Reads one key, never a path. A plain object gives its own properties, an array its elements and
 * `length`, a registered type what its handler does, and another instance its own properties and
 * its class's getters. Anything else gives `undefined`.
 *
 * @example
 * get({ 'a.b': 1 }, 'a.b'); // 1
 * get({}, 'toString'); // undefined
 */
export function get(value: unknown, key: unknown): unknown {
  if (!isReference(value)) return undefined;
  if (isArray(value)) return getElement(value, key);
  return isObject(value) ? getProperty(value, key) : getFromInstance(value, key);
}
