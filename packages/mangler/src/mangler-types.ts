import type * as aggregate from '@mangler/aggregate';
import type * as core from '@mangler/core';
import type { NotAny } from '@mangler/core/internal';
import type * as extract from '@mangler/extract';
import type * as index from '@mangler/index';
import type * as path from '@mangler/path';
import type * as query from '@mangler/query';
import type * as transform from '@mangler/transform';
import type { Chain } from './chain.js';
import type { isMangler } from './is-mangler.js';
import type { LenientFunctions } from './types/lenient-functions.js';

type Functions = typeof aggregate &
  typeof core &
  typeof extract &
  typeof index &
  typeof path &
  typeof query &
  typeof transform;

/** The functions that `Mangler` carries as they are. It is the Mangler.js layer, and gains none. */
// prettier-ignore
type MemberName =
  | 'ManglerError' | 'isArray' | 'isObject' | 'isEmpty' | 'compareType' | 'each' | 'get' | 'explore'
  | 'clone' | 'registerType' | 'mergeType' | 'removeType' | 'registerPlugin' | 'getIterator'
  | 'getCloner' | 'getGetter' | 'getPath' | 'compilePath' | 'setPath' | 'shape' | 'test'
  | 'compileQuery' | 'find' | 'first' | 'findOne' | 'last' | 'aggregate' | 'summarize' | 'quantile'
  | 'top' | 'index' | 'indexMap' | 'join' | 'tokenize' | 'transformKeys' | 'merge' | 'flatten'
  | 'unflatten' | 'deflate' | 'inflate';

/** The items that `add` makes of a value. */
export type ItemOf<Value> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Item)[]
    ? NotAny<Item>
    : Exclude<Value, undefined>;

/** The type of `Mangler`. */
export interface ManglerFunction extends Pick<Functions, MemberName>, LenientFunctions {
  /**
   * Makes an empty chain, for items of the type that is named.
   *
   * @example
   * Mangler<number>().add(1, [2, 3]).items; // [1, 2, 3]
   */
  <Item = unknown>(empty?: readonly never[]): Chain<Item>;
  /**
   * Makes a chain of a value, or of an array's elements.
   *
   * @example
   * Mangler([{ qty: 2 }, { qty: 5 }]).aggregate('sum', 'qty'); // 7
   */
  <Value>(value: Value): Chain<ItemOf<Value>>;
  /** The same as calling it. */
  new <Value = unknown>(value?: Value): Chain<ItemOf<Value>>;
  readonly prototype: Chain;
  readonly isMangler: typeof isMangler;
}
