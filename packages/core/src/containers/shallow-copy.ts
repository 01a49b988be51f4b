import { eachSlot, emptyArrayLike } from './arrays.js';
import type { PlainObject } from '../values/kinds.js';
import { adoptPrototype } from './properties.js';

/** A one-level copy of an array, with its class, length and holes. */
export function copyArray(array: readonly unknown[]): unknown[] {
  const copy = emptyArrayLike(array);
  eachSlot(array, (index, item) => void (copy[index] = item));
  setLength(copy, array.length);
  return copy;
}

/** A one-level copy of a plain object, with its prototype. */
export function copyObject(object: object): PlainObject {
  return adoptPrototype({ ...object }, object);
}

/** Lengthens an array with holes. Assigning `length` would allocate room for millions of them. */
export function setLength(array: unknown[], length: number): void {
  if (array.length >= length) return;
  array[length - 1] = undefined;
  Reflect.deleteProperty(array, length - 1);
}
