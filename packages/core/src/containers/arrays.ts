import { prototypeOf } from '../values/kinds.js';

/** Listing an array's keys costs far more than counting through it, until it is this sparse. */
const HOLES_BEFORE_LISTING = 256;

/** Whether a name spells an array index, as `'12'` does and `'012'` does not. */
export function spellsIndex(name: string): boolean {
  return /^(0|[1-9]\d{0,14})$/.test(name);
}

/**
 * Calls back for each index that the array has, `undefined` elements too, until the callback returns
 * `false`. A huge sparse array costs its elements. Hot loops count through an array themselves, and
 * hand the rest over with `from` when they meet `undefined`.
 */
export function eachSlot(
  array: ArrayLike<unknown>,
  callback: (index: number, item: unknown) => unknown,
  from = 0,
): void {
  let holes = 0;
  for (let index = from; index < array.length; index++) {
    const item = array[index];
    if (item !== undefined || index in array) {
      if (callback(index, item) === false) return;
    } else if (++holes > HOLES_BEFORE_LISTING + (index - from) / 2) {
      for (const name of Object.keys(array)) {
        const later = +name;
        if (later <= index || later >= array.length || !spellsIndex(name)) continue;
        if (callback(later, array[later]) === false) return;
      }
      return;
    }
  }
}

/** As {@link eachSlot}, but passes over `undefined` as it does over holes. */
export function eachElement(
  array: ArrayLike<unknown>,
  callback: (index: number, item: unknown) => unknown,
  from = 0,
): void {
  eachSlot(array, (index, item) => item === undefined || callback(index, item), from);
}

/** An empty array of the same class and realm, made without running a constructor. */
export function emptyArrayLike(array: readonly unknown[]): unknown[] {
  const prototype = prototypeOf(array);
  return prototype === Array.prototype ? [] : (Object.setPrototypeOf([], prototype) as unknown[]);
}
