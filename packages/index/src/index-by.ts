import { isArray, ManglerError, type EntryItem, type EntryKey } from '@mangler/core';
import {
  checkNamer,
  checkNotAsync,
  describe,
  eachItem,
  nameOf,
  wrongKind,
} from '@mangler/core/internal';
import { follow, parsePath, type PathInto } from '@mangler/path/internal';
import { watchPath } from './path-watch.js';

type Items = Record<string, unknown>;

function fillByFunction(items: Items, collection: unknown, generator: unknown): void {
  checkNotAsync('index: the generator', generator);
  eachItem(collection, (key, item) => {
    const name = (generator as (key: unknown, item: unknown) => unknown)(key, item);
    if (name !== false) items[nameOf(name, 'index', key)] = item;
  });
  checkNamer('index', generator, items, collection);
}

function fillByPaths(
  items: Items,
  collection: unknown,
  generator: unknown,
  delimiter: string,
): void {
  const paths = isArray(generator) ? [...generator] : [generator];
  if (paths.length === 0 || !paths.every((path) => typeof path === 'string')) {
    throw wrongKind('index: the generator', 'a path, a list of paths or a function', generator);
  }
  const watches = paths.map((path) => watchPath('index', path));
  const namers = paths.map((path, at) => {
    const keys = parsePath(path);
    const watch = watches[at]!;
    return (key: unknown, item: unknown): string => {
      const value = follow(item, keys);
      watch.see(item, value);
      return nameOf(value, 'index', key);
    };
  });
  const nameByAll = (key: unknown, item: unknown): string => {
    const parts = namers.map((namer) => namer(key, item));
    // A name splits in just one way at a single character that no part holds. `nameOf` limits long ones.
    const isClear = (part: string): boolean => part.length < 1000 && !part.includes(delimiter);
    if (delimiter.length === 1 && parts.every(isClear)) return parts.join(delimiter);
    const name = nameOf(parts, 'index', key, delimiter);
    if (name in items && namers.some((namer, at) => namer(key, items[name]) !== parts[at])) {
      const message = `index: two different keys have the name ${describe(name)}; give a delimiter that no key holds`;
      throw new ManglerError('collision', message);
    }
    return name;
  };
  const nameFor = namers.length === 1 ? namers[0]! : nameByAll;
  eachItem(collection, (key, item) => {
    items[nameFor(key, item)] = item;
  });
  for (const watch of watches) watch.check('item');
}

/**
 * Returns an object from name to item; of items with one name the last stays. The name comes from a
 * path, from several joined by the delimiter, or from a function that takes the key first and may
 * return `false` to leave the item out.
 *
 * @throws ManglerError `'argument'` for a path that no item has, a name that would be made from a
 * plain object, and a function of one parameter that gives `undefined` for every item; `'collision'`
 * for two different keys that join to one name.
 * @example
 * index([{ id: 7, name: 'Ada' }], 'id'); // { 7: { id: 7, name: 'Ada' } }
 */
export function index<Collection>(
  collection: Collection,
  generator:
    | PathInto<EntryItem<Collection>>
    | readonly PathInto<EntryItem<Collection>>[]
    | ((key: EntryKey<Collection>, item: EntryItem<Collection>) => unknown),
  delimiter?: string | null,
): Record<string, EntryItem<Collection>> {
  delimiter ??= '|';
  if (typeof delimiter !== 'string') throw wrongKind('index: the delimiter', 'a string', delimiter);
  // With no prototype while it is filled, every name is ordinary, and it starts as a hash table.
  const items = Object.create(null) as Items;
  const fill = typeof generator === 'function' ? fillByFunction : fillByPaths;
  fill(items, collection, generator, delimiter);
  return Object.setPrototypeOf(items, Object.prototype) as Record<string, EntryItem<Collection>>;
}
