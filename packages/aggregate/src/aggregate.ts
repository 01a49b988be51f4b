import type { Aggregator } from './aggregator-types.js';
import { compileAggregate } from './compile-aggregate.js';

/** The options of `aggregate`. */
export interface AggregateOptions<Item = unknown, Key = unknown> {
  /** A path into each item, or a function of it. Without it, the item. */
  readonly value?: string | ((item: Item, key: Key) => unknown);
  /** A path, or a function that takes the key first. The result is then one for each name. */
  readonly group?: string | ((key: Key, item: Item) => unknown);
}

/**
 * Reduces a collection to one result, or one for each group, in one pass. A string or function in
 * place of the options is `value`. Arithmetic passes over missing values and opens arrays.
 *
 * @throws ManglerError `'argument'` for an unknown aggregator, or a value that it cannot take.
 * @example
 * const sales = [{ shop: 'a', total: 5 }, { shop: 'b', total: 2 }, { shop: 'a', total: 1 }];
 * aggregate(sales, 'sum', 'total'); // 8
 * aggregate(sales, 'avg', { value: 'total', group: 'shop' }); // { a: 3, b: 2 }
 */
export function aggregate(
  collection: unknown,
  aggregator: Aggregator = 'sum',
  options?: AggregateOptions | AggregateOptions['value'],
): unknown {
  return compileAggregate('aggregate', aggregator, options)(collection);
}
