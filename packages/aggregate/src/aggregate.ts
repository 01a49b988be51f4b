import type { Captured, Sketched } from '@mangler/core/internal';
import { compileAggregate } from './compile-aggregate.js';
import type { Aggregated } from './types/aggregated.js';
import type { AggregatorFor, OptionsFor } from './types/parameters.js';

/**
 * Reduces a collection to one result, or one for each group, in one pass. A string or function in
 * place of the options is `value`. Arithmetic passes over missing values and opens arrays.
 *
 * `+`, `add`, `*`, `<`, `>`, `count` and `[]` are other names for aggregators. Of nothing, a sum or
 * count is 0, a product 1, a list empty, and the others `undefined`, as is `stddev` of one value.
 * `cnt` with `value`, `first`, `last` and `distinct` pass over only `null` and `undefined`, and
 * `array` over nothing.
 *
 * In arithmetic a boolean is 1 or 0, and a whole number in text from 2⁵³ up is refused. BigInts add
 * and multiply exactly. A sum's 15 exact digits are counted from the sum of the magnitudes, and
 * safe whole numbers are never rounded.
 *
 * A group's name is `String(value)`, or a Date's ISO string; a plain object has none. The engine
 * hashes text of over 16,383 characters by its length alone, so for many such names use
 * `summarize`.
 *
 * @throws ManglerError `'argument'` for an unknown aggregator, or a value that it cannot take.
 * @example
 * const sales = [{ shop: 'a', total: 5 }, { shop: 'b', total: 2 }, { shop: 'a', total: 1 }];
 * aggregate(sales, 'sum', 'total'); // 8
 * aggregate(sales, 'avg', { value: 'total', group: 'shop' }); // { a: 3, b: 2 }
 */
export function aggregate<Collection, const Given, State, const Sketch, const Options>(
  collection: Collection,
  aggregator: Captured<Given, AggregatorFor<Collection, Sketch, State> | undefined>,
  options: Captured<Options, Sketched<Sketch, OptionsFor<Collection>>>,
): Aggregated<Collection, Given, Options>;
/**
 * Reduces the items of a collection to one result, by default their sum.
 *
 * @throws ManglerError `'argument'` for an unknown aggregator, or an item that it cannot take.
 * @example
 * aggregate([5, 2, 1]); // 8
 * aggregate([5, 2, 1], 'median'); // 2
 */
export function aggregate<Collection, State, const Given = 'sum'>(
  collection: Collection,
  aggregator?: Captured<Given, AggregatorFor<Collection, undefined, State>>,
): Aggregated<Collection, Given>;
export function aggregate(collection: unknown, aggregator?: unknown, options?: unknown): unknown {
  return compileAggregate('aggregate', aggregator ?? 'sum', options)(collection);
}
