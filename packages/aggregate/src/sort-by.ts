import { isArray, isObject, ManglerError, type EntryItem, type EntryKey } from '@mangler/core';
import { checkOptions, describe, eachItem, RULES, wrongKind } from '@mangler/core/internal';
import { compileSelector, selectorRule, type Reader, type Selector } from '@mangler/path/internal';
import { Order, type TextOrder } from './order/order.js';
import { Sorter } from './order/sorter.js';
import { PathWatch } from './path-watch.js';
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

interface CompiledKey {
  readonly by: unknown;
  readonly read: Reader;
  readonly sign: 1 | -1;
  readonly watch: PathWatch;
}

/** A direction as other libraries and SQL take it: `-total`, `desc`, `total desc`. */
const DIRECTION = /^[-+]|(?:^|[ :])(?:asc|desc)(?:ending)?$/i;

function compileKey(key: unknown): CompiledKey {
  const { by, order } = isObject(key)
    ? checkOptions('sortBy: a key', key, { by: selectorRule, order: RULES.oneOf('asc', 'desc') })
    : { by: key, order: 'asc' };
  const subject = isObject(key) ? 'sortBy: "by"' : 'sortBy: a key';
  const read = compileSelector(subject, by);
  return { by, read, sign: order === 'desc' ? -1 : 1, watch: new PathWatch(by) };
}

function checkFound({ by, watch }: CompiledKey, before: CompiledKey | undefined): void {
  const field = by as string;
  if (!watch.isLacking || !DIRECTION.test(field)) return watch.check('sortBy');
  const path = field.replace(DIRECTION, '') || before?.by;
  const order = /^-|desc(?:ending)?$/i.test(field) ? 'desc' : 'asc';
  throw new ManglerError(
    'argument',
    `sortBy: no item has ${describe(field)}. For a direction, write { by: ${typeof path === 'string' ? describe(path) : '…'}, order: "${order}" }`,
    { field },
  );
}

/**
 * The items of a collection as a new array, in stable order by one key or several. Numbers come
 * before dates, then times of day, other text, booleans, arrays and all else; text counts as the
 * number, amount, date or time that it spells. Missing values come last in either direction.
 *
 * Each key is read once for each item. Two parts of a time are hours and minutes. `10.11.12`,
 * `16:10` and `1,2` are text beside versions or codes. `2011-12` is a month beside a full date, and
 * text beside a season. Two currencies are refused. With `natural`, no text counts as the value
 * that it spells. With `limit`, time and memory follow it.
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
  const signs = compiled.map(({ sign }) => sign);
  const sorter = new Sorter(new Order(textOrder), signs, limit);
  const values: unknown[] = [];
  eachItem(collection, (key, item) => {
    for (let at = 0; at < compiled.length; at++) {
      const { read, watch } = compiled[at]!;
      values[at] = read(item, key);
      if (!watch.isFound) watch.note(item, values[at]);
    }
    try {
      sorter.add(item, values);
    } catch (error) {
      throw placed(error, 'sortBy', key);
    }
  });
  compiled.forEach((key, at) => checkFound(key, compiled[at - 1]));
  try {
    return sorter.finish();
  } catch (error) {
    throw placed(error, 'sortBy');
  }
}
