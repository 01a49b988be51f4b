import { aggregate, summarize } from '@mangler/aggregate';
import type {
  Aggregated,
  AggregateOptions,
  Aggregator,
  SummarizeOptions,
  SummaryRow,
} from '@mangler/aggregate';
import type { AggregatorFor, OptionsFor } from '@mangler/aggregate/internal';
import { clone, each, explore, get, isArray, isObject } from '@mangler/core';
import type { EachCallback, EntryItem, ExploreCallback } from '@mangler/core';
import {
  checkRule,
  RULES,
  eachSlot,
  wrongKind,
  type Anything,
  type AsWritten,
  type Captured,
  type PlainObject,
  type Sketched,
} from '@mangler/core/internal';
import { extract, locate, omit, shape, update } from '@mangler/extract';
import type {
  Extracted,
  ExtractOptions,
  Located,
  LocateOptions,
  Match,
  MatchOptions,
  Omitted,
  Place,
  ShapeOptions,
  ShapeRow,
  Updated,
  UpdateOptions,
} from '@mangler/extract';
import type { Edited, Editing, OnlyTest } from '@mangler/extract/internal';
import { index, indexMap, join } from '@mangler/index';
import type { IndexedMap, IndexMapOptions, JoinedRow, JoinOptions } from '@mangler/index';
import type { Filter } from '@mangler/path';
import type { PathInto, Selector } from '@mangler/path/internal';
import { filter, find, first, last, test, type CheckedCondition, type Found } from '@mangler/query';
import { merge, rename, transform, transformKeys } from '@mangler/transform';
import type {
  DeflateOptions,
  InflateOptions,
  Merged,
  Renamed,
  Reshaped,
  ToCase,
  Transformed,
  TransformedKeys,
  TransformKeysOptions,
  TransformOptions,
} from '@mangler/transform';
import { deflater, inflater } from '@mangler/transform/internal';
import { hasChainMark } from './chain-mark.js';
import { compileTest, filterOrClear } from './lenient.js';
import type { NamedOptions, SearchOptions } from './types/search-options.js';

/** The items of a result that is an array, or is not known. */
type ItemIn<List> = List extends readonly (infer Item)[] ? Item : unknown;

// The methods infer their item type, `Own`, from `this`. If their conditional types named `Item`, a
// `Chain<Line>` would not be assignable to a `Chain<unknown>`.

/**
 * A list of items with the functions for collections as methods. A method that shares a function's name
 * applies it to `items`, so paths start with an index.
 */
export class Chain<out Item = unknown> {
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
  limit(count?: number | null): this {
    count ??= 0;
    checkRule('limit: the count', count, RULES.count);
    if (count > 0 && count < this.items.length) this.items.length = count;
    return this;
  }

  /** Takes out the item at an index, or every item that meets a pattern or a predicate. */
  remove<Own, const Given>(
    this: Chain<Own>,
    which: CheckedCondition<Given, EntryItem<Own[]>> & (number | object),
  ): this;
  remove(which: unknown): this {
    if (isObject(which) || typeof which === 'function') {
      filter<unknown[], unknown>(this.items, { $not: which });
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
  each<Own>(this: Chain<Own>, callback: EachCallback<number, EntryItem<Own[]>>): this;
  each(callback: EachCallback<number, never>): this {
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
  filter<Own, const Given = unknown>(
    this: Chain<Own>,
    condition?: CheckedCondition<Given, EntryItem<Own[]>>,
  ): this;
  filter(condition?: unknown): this {
    filterOrClear(this.items, condition);
    return this;
  }

  /** Copies a source's properties onto each item, or pairs an array of sources with the items. */
  merge<Own, Source extends NoInfer<Partial<Own>> | Anything>(
    this: Chain<Own>,
    source: Source,
  ): Chain<ItemIn<Merged<Own[], Source>>>;
  merge(source: unknown): Chain {
    merge(this.items, hasChainMark(source) ? source.items : source);
    return this;
  }

  /** Renames the keys of each item, in place. */
  rename<Own, const Names extends Readonly<Record<string, string>> | null | undefined = undefined>(
    this: Chain<Own>,
    names?: Names,
  ): Chain<Renamed<Own, Names>>;
  rename(names?: Readonly<Record<string, string>> | null): Chain {
    rename(this.items, names);
    return this;
  }

  /** Respells the keys of each item, in place. */
  transform<Own, const Options = undefined>(
    this: Chain<Own>,
    options?: Captured<Options, TransformOptions | ToCase>,
  ): Chain<Transformed<Own, Options>>;
  transform(options?: TransformOptions | ToCase): Chain {
    transform(this.items, options);
    return this;
  }

  /** Deflates each item, in place. */
  deflate<Own>(this: Chain<Own>, options?: DeflateOptions): Chain<Reshaped<Own>>;
  deflate(options?: DeflateOptions): Chain {
    return this.#changeObjects(deflater(options));
  }

  /** Inflates each item, in place. */
  inflate<Own>(this: Chain<Own>, options?: InflateOptions): Chain<Reshaped<Own>>;
  inflate(options?: InflateOptions): Chain {
    return this.#changeObjects(inflater(options));
  }

  /** A new chain of the values that a filter finds. */
  extract<
    Own,
    const Sketch,
    const Where extends Filter | null | undefined = undefined,
    const Options = undefined,
  >(
    this: Chain<Own>,
    filter?: Where,
    options?: SearchOptions<ExtractOptions, Own[], Where, Sketch, Options>,
  ): Chain<Extracted<Own[], Where, Options>>;
  /** The same, taking the caller's word for their type. */
  extract<Result = never>(
    filter?: Filter | null,
    options?: NamedOptions<ExtractOptions, Result>,
  ): Chain<Result>;
  extract(filter?: Filter | null, options?: unknown): Chain {
    return this.#next(extract(this.items, filter, compileTest(options)));
  }

  /** A new chain of the items that meet a condition. */
  find<Own, const Given = unknown>(
    this: Chain<Own>,
    condition?: CheckedCondition<Given, EntryItem<Own[]>>,
  ): Chain<Found<Own[], Given>>;
  find(condition?: unknown): Chain {
    return this.#next(find(this.items, condition));
  }

  /** A new chain of the first item that meets a condition, or of none. */
  findOne<Own, const Given = unknown>(
    this: Chain<Own>,
    condition?: CheckedCondition<Given, EntryItem<Own[]>>,
  ): Chain<Found<Own[], Given>>;
  findOne(condition?: unknown): Chain {
    return this.#next<unknown>([]).push(this.first(condition));
  }

  /** A new chain of the matches, each with its place. */
  locate<
    Own,
    const Sketch,
    const Where extends Filter | null | undefined = undefined,
    const Options = undefined,
  >(
    this: Chain<Own>,
    filter?: Where,
    options?: SearchOptions<LocateOptions, Own[], Where, Sketch, Options>,
  ): Chain<Located<Match<Own[], Where, Options>>>;
  /** The same, taking the caller's word for their type. */
  locate<Result = never>(
    filter?: Filter | null,
    options?: NamedOptions<LocateOptions, Result>,
  ): Chain<Located<Result>>;
  locate(filter?: Filter | null, options?: unknown): Chain<Located> {
    return this.#next(locate(this.items, filter, compileTest(options)));
  }

  /** A new chain in which each match is replaced. */
  update<Own, const Where extends Filter, Result extends AsWritten>(
    this: Chain<Own>,
    filter: Where,
    change: (value: Edited<Own[], Where>, place: Place) => Result,
  ): Chain<ItemIn<Updated<Own[], Where, Result>>>;
  /** A new chain in which each match that the options allow is replaced. */
  update<Own, const Where extends Filter, Result extends AsWritten, const Options = OnlyTest>(
    this: Chain<Own>,
    filter: Where,
    change: (value: Edited<Own[], Where, Options>, place: Place) => Result,
    options: SearchOptions<UpdateOptions, Own[], Where, Options, Options, Editing>,
  ): Chain<ItemIn<Updated<Own[], Where, Result, Options>>>;
  update(
    filter: Filter,
    change: (value: unknown, place: Place) => unknown,
    options?: unknown,
  ): Chain {
    return this.#next(
      update(this.items as unknown, filter, change, compileTest(options)) as unknown[],
    );
  }

  /** A new chain without the matches. */
  omit<Own, const Where extends Filter, const Sketch, const Options = undefined>(
    this: Chain<Own>,
    filter: Where,
    options?: SearchOptions<MatchOptions, Own[], Where, Sketch, Options, Editing>,
  ): Chain<ItemIn<Omitted<Own[], Where, Options>>>;
  omit(filter: Filter, options?: unknown): Chain {
    return this.#next(omit(this.items as unknown, filter, compileTest(options)) as unknown[]);
  }

  /** A new chain of summary rows. */
  summarize<Own, const Options extends object>(
    this: Chain<Own>,
    options: Captured<Options, SummarizeOptions<EntryItem<Own[]>, number>>,
  ): Chain<SummaryRow<Own[], Options>>;
  summarize(options: SummarizeOptions): Chain {
    return this.#next(summarize(this.items, options));
  }

  /** A new chain of the items joined to another collection. */
  join<Own, Right, const Options>(
    this: Chain<Own>,
    right: Right,
    options: Captured<Options, JoinOptions<Own[], Right>>,
  ): Chain<JoinedRow<Own[], Right, Options>>;
  join(right: unknown, options: JoinOptions): Chain {
    return this.#next(join(this.items as unknown, right, options));
  }

  /** A new chain of copies, with their keys respelled at every depth. */
  transformKeys<Own, const Options = undefined>(
    this: Chain<Own>,
    options?: Captured<Options, TransformKeysOptions | ToCase>,
  ): Chain<TransformedKeys<Own, Options>>;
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
    return chainOf([...this.items]);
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
  first<Own, const Given = unknown>(
    this: Chain<Own>,
    condition?: CheckedCondition<Given, EntryItem<Own[]>>,
  ): Found<Own[], Given> | undefined;
  first(condition?: unknown): unknown {
    return first(this.items, condition);
  }

  /** The last item, or the last that meets a condition. */
  last<Own, const Given = unknown>(
    this: Chain<Own>,
    condition?: CheckedCondition<Given, EntryItem<Own[]>>,
  ): Found<Own[], Given> | undefined;
  last(condition?: unknown): unknown {
    return last(this.items, condition);
  }

  /** Whether the items, as one array, meet a condition. */
  test<Own, const Given>(this: Chain<Own>, condition: CheckedCondition<Given, Own[]>): boolean;
  test(condition: unknown): boolean {
    return test(this.items, condition);
  }

  /** The aggregate of the items. */
  aggregate<Own, const Given, State, const Sketch, const Options>(
    this: Chain<Own>,
    aggregator: Captured<Given, AggregatorFor<Own[], Sketch, State> | undefined>,
    options: Captured<Options, Sketched<Sketch, OptionsFor<Own[]>>>,
  ): Aggregated<Own[], Given, Options>;
  /** The aggregate of the items themselves, by default their sum. */
  aggregate<Own, State, const Given = 'sum'>(
    this: Chain<Own>,
    aggregator?: Captured<Given, AggregatorFor<Own[], undefined, State>>,
  ): Aggregated<Own[], Given>;
  aggregate(
    aggregator?: Aggregator,
    options?: AggregateOptions | AggregateOptions['value'],
  ): unknown {
    return aggregate(this.items as unknown, aggregator, options);
  }

  /** The items by name. */
  index<Own>(
    this: Chain<Own>,
    generator:
      | PathInto<EntryItem<Own[]>>
      | readonly PathInto<EntryItem<Own[]>>[]
      | ((key: number, item: EntryItem<Own[]>) => unknown),
    delimiter?: string | null,
  ): Record<string, EntryItem<Own[]>> {
    return index(this.items, generator, delimiter);
  }

  /** The items by key, in a Map. */
  indexMap<Own, const Generator, const Options = undefined>(
    this: Chain<Own>,
    generator: Captured<Generator, Selector<EntryItem<Own[]>, number>>,
    options?: Captured<Options, IndexMapOptions>,
  ): IndexedMap<Own[], Generator, Options>;
  indexMap(generator: Selector<unknown, number>, options?: IndexMapOptions): Map<unknown, unknown> {
    return indexMap(this.items as unknown[], generator, options);
  }

  /** What is in the items, place by place. */
  shape(options?: ShapeOptions): ShapeRow[] {
    return shape(this.items, options);
  }

  /** `update` and `omit` give the same array when nothing changes, which two chains must not share. */
  #next<Next>(items: Next[]): Chain<Next> {
    return chainOf(items === (this.items as unknown) ? [...items] : items, this);
  }

  /** Prepares every change before making any, so that a refusal leaves all items as they were. */
  #changeObjects(prepare: (object: PlainObject) => () => void): this {
    const objects = [...new Set<unknown>(this.items)].filter(isObject);
    for (const commit of objects.map((object) => prepare(object))) commit();
    return this;
  }
}

// Outside the class, since the bundler renames a class that names itself, and errors show the name.
function chainOf<Item>(items: Item[], previous?: Chain): Chain<Item> {
  return new Chain(items, previous);
}
