import { isArray, isObject, type EachHandler } from '@mangler/core';
import {
  eachElement,
  eachProperty,
  getOwn,
  isMap,
  isReference,
  isSet,
  iteratorOf,
} from '@mangler/core/internal';
import { JsonOf } from './json-of.js';

type Give = (key: unknown, item: unknown) => void;

/** What `Headers`, `URLSearchParams` and `FormData` have in common. */
interface Pairs {
  forEach?(callback: (item: unknown, name: string) => void): void;
}

/** Gives the entries of those three. Libraries have their own, which only their own code can read. */
function eachPair(instance: object, give: Give, mayRunCode: boolean): void {
  const tag = (instance as Record<symbol, unknown>)[Symbol.toStringTag];
  if (tag !== 'Headers' && tag !== 'URLSearchParams' && tag !== 'FormData') return;
  const BuiltIn = (globalThis as Record<string, unknown>)[tag] as (new () => Pairs) | undefined;
  const isBuiltIn = BuiltIn && instance instanceof BuiltIn;
  const pairs = (isBuiltIn ? BuiltIn.prototype : mayRunCode && instance) as Pairs;
  pairs.forEach?.call(instance, (item, name) => {
    give(name, item);
    // Headers forget the case that their names were written in.
    if (tag === 'Headers')
      give(
        name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
        item,
      );
  });
}

/** Gives all that an instance visibly holds: by its handler, as a collection, and as properties. */
function eachHeld(instance: object, callback: Give, mayRunCode: boolean): void {
  const given = new Map<unknown, unknown>();
  const give: Give = (key, item) => {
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
  eachPair(instance, give, mayRunCode);
  eachProperty(instance, give);
  // An error does not enumerate these, but loggers print them.
  for (const name of ['cause', 'errors']) {
    const item = getOwn(instance, name);
    if (item !== undefined) give(name, item);
  }
}

/** How `update` and `omit` iterate an object: registered or not, so that no match goes unseen. */
export function lookInside(container: object, mayRunCode: boolean): EachHandler | undefined {
  if (isObject(container)) return eachProperty;
  if (container instanceof JsonOf) {
    const { json } = container;
    const iterator: EachHandler | undefined = isArray(json) ? eachElement : lookInside(json, true);
    return iterator && ((_, callback) => iterator(json, callback));
  }
  if (ArrayBuffer.isView(container) || container instanceof String) return undefined;
  return (_, callback) => eachHeld(container, callback, mayRunCode);
}
