import { checkRule, RULES } from '@mangler/core/internal';
import { callStep } from './call-step.js';
import type { AggregateClass } from './host-run.js';
import { extend } from './extend.js';
import { lambdaFunction, staticLambda, withDefaults, type LambdaMaker } from './lambda-function.js';
import { readOptions, type PipelineOptions } from './options.js';
import { createProgram, type Program } from './program.js';
import { toRecords } from '@mangler/script/internal';

/** A function of one record, or a lambda string. None, `null` or `''` is the identity. */
export type Lambda<T, Result = unknown> = ((record: T) => Result) | string | null | undefined;

/** An end of the range that `mid` keeps: a number, or a lambda that is called once. */
export type Position<T> = number | ((this: readonly T[]) => number) | string | null | undefined;

/** A row that `mapReduce` gives. */
export interface MapReduceRow<Key = unknown, Value = unknown> {
  key: Key;
  values: Value;
  /** The same as `values`, but not enumerable. */
  readonly value: Value;
}

/**
 * A list of records, with steps that each give a new one. No method changes the instance or its
 * records. A lambda is a function, or a string that is safe to take from an end user.
 *
 * In a string, a call that involves `this`, with no parameter from outside it and no `Math.random`,
 * is worked out once, so `$.n / Math.max(...this.map(r => r.n))` takes linear time. A function that
 * gives a promise is refused, except in `select` and as a reducer.
 *
 * An added method must return an `Aggregate` if another step follows it. A subclass that overrides
 * a step is called for it by scripts too, and its constructor must take `(records, options)`.
 *
 * @example
 * new Aggregate([3, 1, 2]).pick('$ > 1').sort().select((n) => n * 10).toArray(); // [20, 30]
 */
export class Aggregate<T = unknown> implements Iterable<T> {
  /** Read at each call, and copied to the instances that this one makes. */
  options: PipelineOptions;
  readonly #records: readonly T[];

  /** Takes the records that an array or other iterable has now. An array's holes are no records. */
  constructor(records: Iterable<T> = [], options?: PipelineOptions) {
    this.options = { ...readOptions('Aggregate', options) };
    this.#records = [...toRecords('Aggregate', records)] as T[];
  }

  /**
   * Gives the function for a lambda. Its `selfSymbol` is the default for that option.
   *
   * @example
   * Aggregate.lambda('a, b => a * b')(2, 3); // 6
   */
  static get lambda(): LambdaMaker & { selfSymbol: string } {
    return staticLambda;
  }

  /**
   * As the function `compilePipeline`. On a subclass, the script sees the methods that it adds.
   *
   * @example
   * Aggregate.compilePipeline('count()')([7, 8]); // 2
   */
  static compilePipeline<Result = unknown>(
    script: string,
    options?: PipelineOptions,
  ): Program<Result> {
    return programOn(this, script, options) as Program<Result>;
  }

  /**
   * As the function `executePipeline`. On a subclass, the script sees the methods that it adds.
   *
   * @example
   * Aggregate.executePipeline('sort() toArray()', [8, 7]); // [7, 8]
   */
  static executePipeline<Result = unknown>(
    script: string,
    records: Iterable<unknown>,
    variables?: object | null,
    options?: PipelineOptions,
  ): Result {
    return programOn(this, script, options)(records, variables) as Result;
  }

  #step<Result>(name: string, ...args: unknown[]): Result {
    const options = withDefaults(name, this.options);
    return this.newFrom(callStep(name, this._records(), args, options)) as Result;
  }

  /**
   * Keeps the records for which the lambda is truthy.
   *
   * @example
   * new Aggregate([{ n: 1 }, { n: 5 }]).pick('$.n > 2').toArray(); // [{ n: 5 }]
   */
  pick<Kept extends T>(lambda: (record: T) => record is Kept): Aggregate<Kept>;
  pick(lambda?: Lambda<T>): this;
  pick(lambda?: Lambda<T>): unknown {
    return this.#step('pick', lambda);
  }

  /**
   * Gives the lambda's result for each record.
   *
   * @example
   * new Aggregate([{ n: 1 }]).select('{twice: $.n * 2}').toArray(); // [{ twice: 2 }]
   */
  select(lambda?: null): this;
  select<Result = unknown>(lambda: Lambda<T, Result>): Aggregate<Result>;
  select(lambda?: Lambda<T>): unknown {
    return this.#step('select', lambda);
  }

  /**
   * Puts the records in stable order. A lambda with two parameters is a comparator. Any other gives
   * a key: numbers and Dates, then strings, booleans, arrays and other objects; missing keys last.
   *
   * @throws ManglerError `'argument'` if a comparator gives a boolean.
   * @example
   * new Aggregate(['a', null, 'c']).sort('$', 'desc').toArray(); // ['c', 'a', null]
   */
  sort(lambda?: ((a: T, b: T) => unknown) | string | null, order?: 'asc' | 'desc'): this {
    return this.#step('sort', lambda, order);
  }

  /**
   * Keeps the records from `start` to `end`, counted from 0, both included. A negative position
   * counts from the end.
   *
   * An end may be a lambda, which is called once. Fractions are cut off.
   *
   * @example
   * new Aggregate(['a', 'b', 'c', 'd']).mid(1, -2).toArray(); // ['b', 'c']
   */
  mid(start?: Position<T>, end?: Position<T>): this {
    return this.#step('mid', start, end);
  }

  /**
   * Keeps the first record for each identity. Arrays, plain objects and Dates count by content.
   *
   * @example
   * new Aggregate([{ n: 1 }, { n: 1 }, { n: 2 }]).distinct().count(); // 2
   */
  distinct(lambda?: Lambda<T>): this {
    return this.#step('distinct', lambda);
  }

  /**
   * Gives one row for each key, in the order first seen. The mapper gives `{ key, value }`, or
   * nothing to skip a record. The reducer folds a key's values; without one the first stays.
   *
   * A reducer as a string must name all three parameters. `'_, all, more => all.concat(more)'`,
   * under any names, takes linear time; a missing first value stays missing under it, so map with
   * `$.list ?? []`.
   *
   * @example
   * const words = new Aggregate(['a', 'b', 'a']);
   * words.mapReduce('{key: $, value: 1}', 'key, sum, next => sum + next').toArray();
   * // => [{ key: 'a', values: 2 }, { key: 'b', values: 1 }]
   */
  mapReduce<Key, Value>(
    mapper: (record: T) => { key: Key; value: Value } | null | undefined | false,
    reducer?: ((key: Key, current: Value, next: Value) => Value) | null,
  ): Aggregate<MapReduceRow<Key, Value>>;
  mapReduce<Key = unknown, Value = unknown>(
    mapper?: Lambda<T, { key: Key; value?: unknown } | null | undefined | false>,
    reducer?: ((key: Key, current: Value, next: Value) => Value) | string | null,
  ): Aggregate<MapReduceRow<Key, Value>>;
  mapReduce(mapper?: unknown, reducer?: unknown): unknown {
    return this.#step('mapReduce', mapper, reducer);
  }

  /**
   * Gives a record for each element of the array at `field`, or of the one that the lambda gives,
   * with that element at `field`. A missing or empty array gives none, and any other value one.
   *
   * `field` is a path to one place, and a leading `$.` is dropped. Only the objects on the way to
   * it are copied, and an array on the way needs an index.
   *
   * @example
   * new Aggregate([{ id: 1, tag: ['a', 'b'] }]).unwind('tag').toArray();
   * // => [{ id: 1, tag: 'a' }, { id: 1, tag: 'b' }]
   */
  unwind<Row = unknown>(field: string, lambda?: Lambda<T>): Aggregate<Row> {
    return this.#step('unwind', field, lambda);
  }

  /**
   * Calls `options.logger` with the values and then the records, and returns this instance.
   *
   * @example
   * const lines: unknown[] = [];
   * new Aggregate([1], { logger: (...line) => lines.push(line) }).log('start');
   * lines; // [['start', [1]]]
   */
  log(...values: unknown[]): this {
    callStep('log', this._records(), values, withDefaults('log', this.options));
    return this;
  }

  /**
   * The records, in a new array.
   *
   * @example
   * new Aggregate(new Set('ab')).toArray(); // ['a', 'b']
   */
  toArray(): T[] {
    return [...this._records()];
  }

  /**
   * The number of records.
   *
   * @example
   * new Aggregate(['a', 'b']).count(); // 2
   */
  count(): number {
    return this._records().length;
  }

  /**
   * Iterates over the records.
   *
   * @example
   * [...new Aggregate(['a', 'b'])]; // ['a', 'b']
   */
  [Symbol.iterator](): IterableIterator<T> {
    return this._records().values();
  }

  /**
   * For added methods: the working set itself, which must not be changed.
   *
   * @example
   * new Aggregate(['a'])._records(); // ['a']
   */
  _records(): readonly T[] {
    return this.#records;
  }

  /**
   * For added methods: calls back for each record, with this instance as `this`.
   *
   * @example
   * const seen: string[] = [];
   * new Aggregate(['a', 'b'])._each((record, index) => seen.push(record + index));
   * seen; // ['a0', 'b1']
   */
  _each(callback: (this: this, record: T, index: number, records: readonly T[]) => unknown): void {
    checkRule('_each: the callback', callback, RULES.function);
    this._records().forEach(callback, this);
  }

  /**
   * For added methods: an instance of the same class and options, with other records.
   *
   * @example
   * new Aggregate([1], { maxSteps: 50 }).newFrom([2]).options; // { maxSteps: 50 }
   */
  newFrom(records: Iterable<T>): this;
  newFrom<Other>(records: Iterable<Other>): Aggregate<Other>;
  newFrom(records: Iterable<unknown>): unknown {
    return new (this.constructor as typeof Aggregate)(records, this.options);
  }

  /**
   * For added methods: the function for a lambda, under this instance's options. In a string,
   * `this` is this instance's records.
   *
   * @example
   * new Aggregate([1, 3]).lambda('$ / this.length')(3); // 1.5
   */
  lambda<Given extends (...args: never[]) => unknown>(source: Given): Given;
  lambda(source?: string | ((...args: never[]) => unknown) | null): (...args: unknown[]) => unknown;
  lambda(source?: unknown): unknown {
    return lambdaFunction(source, withDefaults('lambda', this.options), this._records());
  }

  /**
   * For added methods: copies the sources' own properties, except `undefined` ones, onto the target
   * and returns it. With `deep`, nested arrays and plain objects are merged into copies.
   *
   * @example
   * new Aggregate().extend(true, { a: { b: 1 } }, { a: { c: 2 } }); // { a: { b: 1, c: 2 } }
   */
  extend<Target extends object>(target: Target, ...sources: unknown[]): Target;
  extend<Target extends object>(deep: boolean, target: Target, ...sources: unknown[]): Target;
  extend(...args: unknown[]): object {
    return extend(args);
  }
}

/** A program for the class that a static method was called on, or for `Aggregate` if on none. */
function programOn(receiver: unknown, script: string, options?: PipelineOptions): Program {
  const isSubclass = typeof receiver === 'function' && receiver.prototype instanceof Aggregate;
  const type = isSubclass ? (receiver as AggregateClass) : Aggregate;
  return createProgram(script, options, type, Aggregate);
}
