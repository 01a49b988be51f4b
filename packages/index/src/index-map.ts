import { ManglerError, type EntryItem, type EntryKey } from '@mangler/core';
import {
  checkOptions,
  describe,
  eachItem,
  isReference,
  RULES,
  standsFor,
  type Captured,
} from '@mangler/core/internal';
import { compileSelector, type Selector } from '@mangler/path/internal';
import { InstanceMap } from './instance-map.js';
import type { IndexedMap } from './types/indexed-map.js';

/** The options of `indexMap`. */
export interface IndexMapOptions {
  /** Which of the items with one key stays; `'all'` keeps arrays. Defaults to `'last'`. */
  readonly duplicates?: 'last' | 'first' | 'all' | 'error';
}

/**
 * Returns a Map from key to item. Keys keep their type, and are told apart as a Map does, but
 * instances by what they stand for. An item whose key is `undefined` is left out.
 *
 * Of instances that stand for one value, the Map holds the first as its key, and `get` takes any of
 * them or the value.
 *
 * @throws ManglerError `'collision'` for a repeated key, with `duplicates: 'error'`.
 * @example
 * indexMap([{ id: 7, name: 'Ada' }], 'id').get(7); // { id: 7, name: 'Ada' }
 */
export function indexMap<Collection, const Generator, const Options = undefined>(
  collection: Collection,
  generator: Captured<Generator, Selector<EntryItem<Collection>, EntryKey<Collection>>>,
  options?: Captured<Options, IndexMapOptions>,
): IndexedMap<Collection, Generator, Options>;
export function indexMap(
  collection: unknown,
  generator: string | ((item: never, key: never) => unknown),
  options?: IndexMapOptions,
): Map<unknown, unknown> {
  const read = compileSelector('indexMap: the generator', generator);
  const { duplicates = 'last' } = checkOptions('indexMap', options, {
    duplicates: RULES.oneOf('last', 'first', 'all', 'error'),
  });
  let items = new Map<unknown, unknown>();
  eachItem(collection, (itemKey, item) => {
    const key = read(item, itemKey);
    if (key === undefined) return;
    if (isReference(key) && !(items instanceof InstanceMap) && standsFor(key) !== key) {
      items = new InstanceMap(items);
    }
    if (duplicates === 'last' || !items.has(key)) {
      items.set(key, duplicates === 'all' ? [item] : item);
    } else if (duplicates === 'all') {
      (items.get(key) as unknown[]).push(item);
    } else if (duplicates === 'error') {
      throw new ManglerError(
        'collision',
        `indexMap: item ${describe(itemKey)} repeats the key ${describe(standsFor(key))}`,
      );
    }
  });
  return items;
}
