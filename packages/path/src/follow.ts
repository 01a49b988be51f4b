import { get, isArray, isObject } from '@mangler/core';
import {
  eachElement,
  isIndex,
  isReference,
  iteratorOf,
  prototypeOf,
  checkDepth,
  type PlainObject,
} from '@mangler/core/internal';
import { EACH } from './parse-path.js';

/**
 * For each step, the lists made so far from nested containers. With these a shared array is read
 * once for each step, however many paths lead to it, and one that holds itself is passed over.
 */
type Lists = Map<object, unknown>[];

/** Reads a key of an object whose prototype is `Object.prototype`. */
export function getFromLiteral(object: object, key: string | number): unknown {
  const item = (object as PlainObject)[key];
  // Asking whether the key is the object's own costs more than seeing that it cannot be inherited.
  return item === undefined ||
    (key !== '__proto__' && (Object.prototype as PlainObject)[key] === undefined) ||
    Object.hasOwn(object, key)
    ? item
    : undefined;
}

/** Whether a key, on an array, is read from each of its elements. */
export function readsElements(key: unknown): boolean {
  return typeof key === 'string' && key !== 'length' && !isIndex(key);
}

/** Reads one key as a step of a path does: a negative index counts from the end. */
export function getStep(value: unknown, key: unknown): unknown {
  const fromEnd =
    typeof key === 'number' && key < 0 && (isArray(value) || ArrayBuffer.isView(value));
  return get(value, fromEnd ? (value as unknown[]).length + key : key);
}

/** The list that the step at `at`, a name or `[]`, makes from the elements of a container. */
function collect(
  container: object,
  keys: readonly unknown[],
  at: number,
  lists: Lists,
  depth: number,
): unknown {
  const key = keys[at];
  const iterator = isArray(container) ? eachElement : !isObject(container) && iteratorOf(container);
  if (!iterator) return undefined;
  checkDepth(depth);
  const made = depth > 0 ? (lists[at] ??= new Map()) : undefined;
  if (made?.has(container)) return made.get(container);
  made?.set(container, undefined);

  const list: unknown[] = [];
  iterator(container as unknown[], (_: unknown, element: unknown) => {
    let item: unknown;
    if (key === EACH) item = follow(element, keys, at + 1, lists, depth + 1);
    else if (!isArray(element)) item = get(element, key);
    else if (element !== container) item = collect(element, keys, at, lists, depth + 1);
    if (item !== undefined) list.push(item);
  });
  const result = key === EACH || list.length > 0 ? list : undefined;
  made?.set(container, result);
  return result;
}

/** Follows the keys of a path, from the one at `at` on. */
export function follow(
  value: unknown,
  keys: readonly unknown[],
  at = 0,
  lists?: Lists,
  depth = 0,
): unknown {
  for (; at < keys.length; at++) {
    if (!isReference(value)) return undefined;
    const key = keys[at];
    if (key === EACH) return collect(value, keys, at, lists ?? [], depth);
    if (isArray(value)) {
      if (typeof key === 'number') value = value[key < 0 ? value.length + key : key];
      else if (readsElements(key)) value = collect(value, keys, at, (lists ??= []), depth);
      else value = get(value, key);
    } else if (typeof key === 'string' && prototypeOf(value) === Object.prototype) {
      value = getFromLiteral(value, key);
    } else {
      value = getStep(value, key);
    }
  }
  return value;
}
