import { aggregate, summarize } from '@mangler/aggregate';
import type { AggregateOptions, Aggregator, SummarizeOptions } from '@mangler/aggregate';
import { clone, each, explore, get, isArray, isObject } from '@mangler/core';
import type { EachCallback, ExploreCallback } from '@mangler/core';
import {
  checkRule,
  countRule,
  eachSlot,
  wrongKind,
  type PlainObject,
} from '@mangler/core/internal';
import { extract, locate, omit, shape, update } from '@mangler/extract';
import type {
  ExtractOptions,
  Located,
  LocateOptions,
  MatchOptions,
  Place,
  ShapeOptions,
  ShapeRow,
  UpdateOptions,
} from '@mangler/extract';
import { index, indexMap, join, type IndexMapOptions, type JoinOptions } from '@mangler/index';
import type { Filter } from '@mangler/path';
import { filter, find, first, last, test, type Condition } from '@mangler/query';
import { merge, rename, transform, transformKeys } from '@mangler/transform';
import type {
  DeflateOptions,
  InflateOptions,
  ToCase,
  TransformKeysOptions,
  TransformOptions,
} from '@mangler/transform';
import { deflater, inflater } from '@mangler/transform/internal';
import { compileTest, filterOrClear, type WithCondition } from './lenient.js';

/**
 * A list of items with the library's functions as methods. A method that shares a function's name
 * applies it to `items`, so paths start with an index.
 */
export class Chain<Item = unknown> {
  items: Item[];
  readonly #previous: Chain | undefined;

  constructor(items: Item[], previous?: Chain) {
    this.items = items;
    this.#previous = previous;
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return this.items[Symbol.iterator]();
  }

  /** Appends values, spreading arrays one level and passing over `undefined` arguments. */
  add(...values: (Item | readonly Item[] | undefined)[]): this {
    const { items } = this;
    for (const value of values) {
      if (!isArray(value)) this.push(value as Item);
      else eachSlot(value === items ? [...items] : value, (_, item) => items.push(item as Item));
    }
    return this;
  }

  /** Appends values as they are, passing over `undefined`. */
  push(...values: (Item | undefined)[]): this {
    for (const value of values) if (value !== undefined) this.items.push(value);
    return this;
  }

  /** Removes every item. */
  clear(): this {
    this.items.length = 0;
    return this;
  }

  /** Keeps the first `count` items; 0 keeps all. */
  limit(count = 0): this {
    checkRule('limit: the count', count, countRule);
    if (count > 0 && count < this.items.length) this.items.length = count;
    return this;
  }

  /** Takes out the item at an index, or every item that meets a pattern or a predicate. */
  remove(which: Condition): this {
    if (isObject(which) || typeof which === 'function') {
      filter(this.items, { $not: which });
    } else if (typeof which !== 'number' || !Number.isInteger(which)) {
      throw wrongKind('remove: the argument', 'an index, a plain object or a function', which);
    } else if (which >= -this.items.length) {
      this.items.splice(which, 1);
    }
    return this;
  }

  /** Takes out the first occurrence of an item. */
  removeItem(item: Item): this {
    const at = this.items.findIndex((other) => other === item || Object.is(other, item));
    return at < 0 ? this : this.remove(at);
  }

  /** Calls `callback(index, item)` until it returns `false`. */
  each(callback: EachCallback<number, Item>): this {
    each(this.items, callback as EachCallback);
    return this;
  }

  /** Visits every entry at every level. */
  explore<State extends object = PlainObject>(
    callback: ExploreCallback<State>,
    state?: State,
  ): this {
    explore(this.items, callback, state);
    return this;
  }

  /** Keeps the items that meet a condition; with no condition, none. */
  filter(condition?: Condition): this {
    filterOrClear(this.items, condition);
    return this;
  }

  /** Copies a source's properties onto each item, or pairs an array of sources with the items. */
  merge(source: unknown): this {
    merge(this.items, source);
    return this;
  }

  /** Renames the keys of each item, in place. */
  rename(names?: Readonly<Record<string, string>>): Chain {
    rename(this.items, names);
    return this;
  }

  /** Respells the keys of each item, in place. */
  transform(options?: TransformOptions | ToCase): Chain {
    transform(this.items, options);
    return this;
  }

  /** Deflates each item, in place. */
  deflate(options?: DeflateOptions): Chain {
    return this.#changeObjects(deflater(options));
  }

  /** Inflates each item, in place. */
  inflate(options?: InflateOptions): Chain {
    return this.#changeObjects(inflater(options));
  }

  /** A new chain of the values that a filter finds. */
  extract(filter?: Filter | null, options?: WithCondition<ExtractOptions>): Chain {
    return this.#next(extract(this.items, filter, compileTest(options)));
  }

  /** A new chain of the items that meet a condition. */
  find(condition?: Condition): Chain<Item> {
    return this.#next(find(this.items, condition));
  }

  /** A new chain of the first item that meets a condition, or of none. */
  findOne(condition?: Condition): Chain<Item> {
    return this.#next<Item>([]).push(this.first(condition));
  }

  /** A new chain of the matches, each with its place. */
  locate(filter?: Filter | null, options?: WithCondition<LocateOptions>): Chain<Located> {
    return this.#next(locate(this.items, filter, compileTest(options)));
  }

  /** A new chain in which each match is replaced. */
  update(
    filter: Filter,
    change: (value: unknown, place: Place) => unknown,
    options?: WithCondition<UpdateOptions>,
  ): Chain {
    return this.#next(update(this.items, filter, change, compileTest(options)) as unknown[]);
  }

  /** A new chain without the matches. */
  omit(filter: Filter, options?: WithCondition<MatchOptions>): Chain {
    return this.#next(omit(this.items, filter, compileTest(options)) as unknown[]);
  }

  /** A new chain of summary rows. */
  summarize(options: SummarizeOptions): Chain<Record<string, unknown>> {
    return this.#next(summarize(this.items, options));
  }

  /** A new chain of the items joined to another collection. */
  join(right: unknown, options: JoinOptions): Chain {
    return this.#next(join(this.items, right, options));
  }

  /** A new chain of copies, with their keys respelled at every depth. */
  transformKeys(options?: TransformKeysOptions | ToCase): Chain {
    return this.#next(transformKeys(this.items, options) as unknown[]);
  }

  /** The chain that this one came from; the first gives itself. */
  end(): Chain {
    return this.#previous ?? this;
  }

  /** The first chain. */
  endAll(): Chain {
    let chain = this.end();
    while (chain.#previous) chain = chain.#previous;
    return chain;
  }

  /** A chain on its own, with the same items. */
  copy(): Chain<Item> {
    return new Chain([...this.items]);
  }

  /** A chain on its own, with deep copies of the items. */
  clone(): Chain<Item> {
    return clone<Chain<Item>>(this);
  }

  /** The item at an index. */
  get(index: number): Item | undefined {
    return get(this.items, index) as Item | undefined;
  }

  /** The first item, or the first that meets a condition. */
  first(condition?: Condition): Item | undefined {
    return first(this.items, condition);
  }

  /** The last item, or the last that meets a condition. */
  last(condition?: Condition): Item | undefined {
    return last(this.items, condition);
  }

  /** Whether the items, as one array, meet a condition. */
  test(condition: Condition): boolean {
    return test(this.items, condition);
  }

  /** The aggregate of the items. */
  aggregate(
    aggregator?: Aggregator,
    options?: AggregateOptions | AggregateOptions['value'],
  ): unknown {
    return aggregate(this.items, aggregator, options);
  }

  /** The items by name. */
  index(
    generator: string | readonly string[] | ((key: number, item: Item) => unknown),
    delimiter?: string,
  ): Record<string, Item> {
    return index<unknown[]>(this.items, generator as string, delimiter) as Record<string, Item>;
  }

  /** The items by key, in a Map. */
  indexMap(
    generator: string | ((item: Item, key: number) => unknown),
    options?: IndexMapOptions,
  ): Map<unknown, unknown> {
    return indexMap(this.items, generator, options);
  }

  /** What is in the items, place by place. */
  shape(options?: ShapeOptions): ShapeRow[] {
    return shape(this.items, options);
  }

  /** `update` and `omit` give the same array when nothing changes, which two chains must not share. */
  #next<Next>(items: Next[]): Chain<Next> {
    return new Chain(items === (this.items as unknown) ? [...items] : items, this);
  }

  /** Prepares every change before making any, so that a refusal leaves all items as they were. */
  #changeObjects(prepare: (object: PlainObject) => () => void): this {
    const objects = [...new Set<unknown>(this.items)].filter(isObject);
    for (const commit of objects.map((object) => prepare(object))) commit();
    return this;
  }
}
