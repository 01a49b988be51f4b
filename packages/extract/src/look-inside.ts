import { isObject, type EachHandler } from '@mangler/core';
import { eachProperty, isMap, isReference, isSet, iteratorOf } from '@mangler/core/internal';

/** Gives all that an instance visibly holds: by its handler, as a Map or Set, and as properties. */
const eachHeld: EachHandler = (instance, callback) => {
  const given = new Map<unknown, unknown>();
  const give = (key: unknown, item: unknown): void => {
    // Most handlers give the own properties; searching those twice would double at every level.
    if (given.has(key) && Object.is(given.get(key), item)) return;
    given.set(key, item);
    callback(key, item);
    // An object used as a key is data too.
    if (isReference(key) && key !== item) callback(key, key);
  };
  iteratorOf(instance)?.(instance, give);
  let index = 0;
  if (isMap(instance)) for (const [key, item] of instance) give(key, item);
  if (isSet(instance)) for (const item of instance) give(index++, item);
  eachProperty(instance as object, give);
};

/** How `update` and `omit` iterate an object: registered or not, so that no match goes unseen. */
export function lookInside(container: object): EachHandler | undefined {
  if (isObject(container)) return eachProperty;
  return ArrayBuffer.isView(container) || container instanceof String ? undefined : eachHeld;
}
