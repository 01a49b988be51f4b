import type { PathInto } from '@mangler/path/internal';

/** The options of `aggregate`. */
export interface AggregateOptions<Item = unknown, Key = unknown> {
  /** A path into each item, or a function of it. Without it, the item. */
  readonly value?: PathInto<Item> | ((item: Item, key: Key) => unknown);
  /** A path, or a function that takes the key first. The result is then one for each name. */
  readonly group?: PathInto<Item> | ((key: Key, item: Item) => unknown);
}
