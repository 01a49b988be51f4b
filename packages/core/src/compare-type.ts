import { isArray, isObject, prototypeOf } from './values/kinds.js';

/** The prototype that stands for a value's class, with the kinds of every realm as one. */
function classOf(value: unknown): object | null {
  if (isObject(value)) return Object.prototype;
  const prototype = prototypeOf(Object(value) as object);
  return isArray(value) && isArray(prototype) ? Array.prototype : prototype;
}

/**
 * Whether two values are the same, primitives of one `typeof`, instances of one class, or an
 * instance and its constructor. `null` matches only `null`; a function matches itself and `Function`.
 *
 * @example
 * compareType(5, Number); // true
 * compareType([], {}); // false
 */
export function compareType(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a === null || a === undefined || b === null || b === undefined) return false;
  if (typeof a === 'function') {
    return typeof b === 'function' ? a === Function || b === Function : a.prototype === classOf(b);
  }
  if (typeof b === 'function') return b.prototype === classOf(a);
  return typeof a === typeof b && classOf(a) === classOf(b);
}
