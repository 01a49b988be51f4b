import { isArray, isObject, type EntryItem, type EntryKey } from '@mangler/core';
import { checkOptions, eachItem, RULES, wrongKind } from '@mangler/core/internal';
import { compileSelector, selectorRule, type Reader, type Selector } from '@mangler/path/internal';
import { Order, type TextOrder } from './order/order.js';
import { Sorter } from './order/sorter.js';
import { placed } from './run.js';

/** A key of `sortBy`: a path, a function, or one of those with a direction. */
export type SortKey<Item = unknown, Key = unknown> =
  | Selector<Item, Key>
  | { readonly by: Selector<Item, Key>; readonly order?: 'asc' | 'desc' | undefined };

/** The options of `sortBy`. */
export interface SortByOptions extends TextOrder {
  /** Give only this many items. Time and memory follow it, as the rest is never sorted. */
  readonly limit?: number | undefined;
}

function compileKey(key: unknown): [read: Reader, sign: 1 | -1] {
  const { by, order } = isObject(key)
    ? checkOptions('sortBy: a key', key, { by: selectorRule, order: RULES.oneOf('asc', 'desc') })
    : { by: key, order: 'asc' };
  const subject = isObject(key) ? 'sortBy: "by"' : 'sortBy: a key';
  return [compileSelector(subject, by), order === 'desc' ? -1 : 1];
}

/**
 * The items of a collection as a new array, in stable order by one key or several. Numbers come
 * before dates, then times of day, other text, booleans, arrays and all else; text counts as the
 * number, amount, date or time that it spells. Missing values come last in either direction.
 *
 * @throws ManglerError `'argument'` for a key that is an instance with no `value` handler, and
 * for texts such as `3/5/2020` whose order depends on how they are read.
 * @example
 * const rows = [{ shop: 'b', total: '9' }, { shop: 'a', total: '' }, { shop: 'c', total: '10' }];
 * sortBy(rows, { by: 'total', order: 'desc' }).map((row) => row.shop); // ['c', 'b', 'a']
 * sortBy(['v10', 'v9', 'v11'], (name) => name, { natural: true, limit: 2 }); // ['v9', 'v10']
 */
export function sortBy<Collection>(
  collection: Collection,
  keys:
    | SortKey<EntryItem<Collection>, EntryKey<Collection>>
    | readonly SortKey<EntryItem<Collection>, EntryKey<Collection>>[],
  options?: SortByOptions | null,
): EntryItem<Collection>[];
export function sortBy(
  collection: unknown,
  keys: unknown,
  options?: SortByOptions | null,
): unknown[] {
  const { limit, ...textOrder } = checkOptions('sortBy', options, {
    locale: RULES.string,
    natural: RULES.boolean,
    limit: RULES.count,
  });
  const compiled = Array.from(isArray(keys) ? keys : [keys], compileKey);
  if (compiled.length === 0) throw wrongKind('sortBy: the keys', 'at least one', keys);
  const readers = compiled.map(([read]) => read);
  const signs = compiled.map(([, sign]) => sign);
  const sorter = new Sorter(new Order(textOrder), signs, limit);
  const values: unknown[] = [];
  eachItem(collection, (key, item) => {
    for (let at = 0; at < readers.length; at++) values[at] = readers[at]!(item, key);
    try {
      sorter.add(item, values);
    } catch (error) {
      throw placed(error, 'sortBy', key);
    }
  });
  try {
    return sorter.finish();
  } catch (error) {
    throw placed(error, 'sortBy');
  }
}
