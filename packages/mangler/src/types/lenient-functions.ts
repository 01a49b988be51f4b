import type { EntryItem } from '@mangler/core';
import type { Anything, AsWritten, Captured } from '@mangler/core/internal';
import type {
  Extracted,
  ExtractOptions,
  Located,
  LocateOptions,
  Match,
  MatchOptions,
  Omitted,
  Place,
  Updated,
  UpdateOptions,
} from '@mangler/extract';
import type { Edited, Editing, OnlyTest } from '@mangler/extract/internal';
import type { Filter } from '@mangler/path';
import type { CheckedCondition, Filtered } from '@mangler/query';
import type { Renamed, ToCase, Transformed, TransformOptions } from '@mangler/transform';
import type { Chain } from '../chain.js';
import type { NamedOptions, SearchOptions } from './search-options.js';

/** The functions of `Mangler` that accept more than the named exports do. */
export interface LenientFunctions {
  /**
   * As the named `extract`, but `test` may be a condition.
   *
   * @example
   * Mangler.extract({ sizes: [1, 20] }, 'sizes', { test: { $gt: 9 } }); // [20]
   */
  extract<
    Value,
    const Sketch,
    const Where extends Filter | null | undefined = undefined,
    const Options = undefined,
  >(
    this: void,
    value: Value,
    filter?: Where,
    options?: SearchOptions<ExtractOptions, Value, Where, Sketch, Options>,
  ): Extracted<Value, Where, Options>[];
  /** The same, taking the caller's word for the type of the matches. */
  extract<Result = never>(
    this: void,
    value: unknown,
    filter?: Filter | null,
    options?: NamedOptions<ExtractOptions, Result>,
  ): Result[];

  /**
   * As the named `locate`, but `test` may be a condition.
   *
   * @example
   * Mangler.locate({ sizes: [1, 20] }, 'sizes', { test: { $gt: 9 } })[0].path; // 'sizes[1]'
   */
  locate<
    Value,
    const Sketch,
    const Where extends Filter | null | undefined = undefined,
    const Options = undefined,
  >(
    this: void,
    value: Value,
    filter?: Where,
    options?: SearchOptions<LocateOptions, Value, Where, Sketch, Options>,
  ): Located<Match<Value, Where, Options>>[];
  /** The same, taking the caller's word for the type of the matches. */
  locate<Result = never>(
    this: void,
    value: unknown,
    filter?: Filter | null,
    options?: NamedOptions<LocateOptions, Result>,
  ): Located<Result>[];

  /**
   * As the named `update`.
   *
   * @example
   * Mangler.update({ token: 'abc' }, 'token', () => '***'); // { token: '***' }
   */
  update<Value, const Where extends Filter, Result extends AsWritten>(
    this: void,
    value: Value,
    filter: Where,
    change: (value: Edited<Value, Where>, place: Place) => Result,
  ): Updated<Value, Where, Result>;
  /**
   * As the named `update`, but `test` may be a condition.
   *
   * @example
   * Mangler.update({ sizes: [1, 20] }, 'sizes', () => 9, { test: { $gt: 9 } }); // { sizes: [1, 9] }
   */
  update<Value, const Where extends Filter, Result extends AsWritten, const Options = OnlyTest>(
    this: void,
    value: Value,
    filter: Where,
    change: (value: Edited<Value, Where, Options>, place: Place) => Result,
    options: SearchOptions<UpdateOptions, Value, Where, Options, Options, Editing>,
  ): Updated<Value, Where, Result, Options>;

  /**
   * As the named `omit`, but `test` may be a condition.
   *
   * @example
   * Mangler.omit({ sizes: [1, 20] }, 'sizes', { test: { $gt: 9 } }); // { sizes: [1] }
   */
  omit<Value, const Where extends Filter, const Sketch, const Options = undefined>(
    this: void,
    value: Value,
    filter: Where,
    options?: SearchOptions<MatchOptions, Value, Where, Sketch, Options, Editing>,
  ): Omitted<Value, Where, Options>;

  /**
   * As the named `filter`, but it takes a chain too, and with no condition removes everything.
   *
   * @example
   * Mangler.filter([1, 2]); // []
   */
  filter<Value, const Given = unknown>(
    this: void,
    value: Value,
    condition?: CheckedCondition<Given, EntryItem<Value>>,
  ): unknown extends Value ? unknown : Value extends Chain ? Value : Filtered<Value, Given>;

  /**
   * As the named `rename`, but it takes a chain too.
   *
   * @example
   * Mangler.rename(Mangler({ nm: 'Ada' }), { nm: 'name' }).items; // [{ name: 'Ada' }]
   */
  rename<
    Value,
    const Names extends Readonly<Record<string, string>> | null | undefined = undefined,
  >(
    this: void,
    value: Value,
    names?: Names,
  ): unknown extends Value
    ? unknown
    : Value extends Chain<infer Item>
      ? Chain<Renamed<Item, Names>>
      : Renamed<Value, Names>;

  /**
   * As the named `transform`, but it takes a chain too.
   *
   * @example
   * Mangler.transform(Mangler({ user_id: 1 }), 'camel').items; // [{ userId: 1 }]
   */
  transform<Value extends string | Anything, const Options = undefined>(
    this: void,
    value: Value,
    options?: Captured<Options, TransformOptions | ToCase>,
  ): unknown extends Value
    ? unknown
    : Value extends Chain<infer Item>
      ? Chain<Transformed<Item, Options>>
      : Transformed<Value, Options>;
}
