import { isArray, type EntryItem, type EntryKey } from '@mangler/core';
import { checkNamer, checkNotAsync, eachItem, nameOf, wrongKind } from '@mangler/core/internal';
import { follow, parsePath, type PathInto } from '@mangler/path/internal';

type Namer = (key: unknown, item: unknown) => string | undefined;

function compileNamer(generator: unknown, delimiter: string): Namer {
  if (typeof generator === 'function') {
    checkNotAsync('index: the generator', generator);
    return (key, item) => {
      const name = (generator as (key: unknown, item: unknown) => unknown)(key, item);
      return name === false ? undefined : nameOf(name, 'index', key);
    };
  }
  const paths = isArray(generator) ? [...generator] : [generator];
  if (paths.length === 0 || !paths.every((path) => typeof path === 'string')) {
    throw wrongKind('index: the generator', 'a path, a list of paths or a function', generator);
  }
  const namers = paths.map((path): Namer => {
    const keys = parsePath(path);
    return (key, item) => nameOf(follow(item, keys), 'index', key);
  });
  if (namers.length === 1) return namers[0]!;
  return (key, item) => {
    const names = namers.map((namer) => namer(key, item));
    return nameOf(names, 'index', key, delimiter);
  };
}

/**
 * Returns an object from name to item; of items with one name the last stays. The name comes from a
 * path, from several joined by the delimiter, or from a function that takes the key first and may
 * return `false` to leave the item out.
 *
 * @throws ManglerError `'argument'` for a name that would be made from a plain object, and for a
 * function of one parameter that gives `undefined` for every item.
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
  const nameFor = compileNamer(generator, delimiter);
  // With no prototype while it is filled, every name is ordinary, and it starts as a hash table.
  const items = Object.create(null) as Record<string, unknown>;
  eachItem(collection, (key, item) => {
    const name = nameFor(key, item);
    if (name !== undefined) items[name] = item;
  });
  checkNamer('index', generator, items, collection);
  return Object.setPrototypeOf(items, Object.prototype) as Record<string, EntryItem<Collection>>;
}
