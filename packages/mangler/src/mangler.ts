import { aggregate, quantile, summarize, top } from '@mangler/aggregate';
import {
  clone,
  compareType,
  each,
  explore,
  get,
  getCloner,
  getGetter,
  getIterator,
  isArray,
  isEmpty,
  isObject,
  ManglerError,
  mergeType,
  registerPlugin,
  registerType,
  removeType,
  type Handlers,
} from '@mangler/core';
import { checkAwaited } from '@mangler/core/internal';
import { extract, locate, omit, shape, update } from '@mangler/extract';
import { index, indexMap, join } from '@mangler/index';
import { compilePath, getPath, setPath, type Filter } from '@mangler/path';
import { compileQuery, find, findOne, first, last, test } from '@mangler/query';
import {
  deflate,
  flatten,
  inflate,
  merge,
  rename,
  tokenize,
  transform,
  transformKeys,
  unflatten,
} from '@mangler/transform';
import { Chain } from './chain.js';
import { CHAIN } from './chain-mark.js';
import { isMangler } from './is-mangler.js';
import { compileTest, filterOrClear, onItems } from './lenient.js';
import type { ManglerFunction } from './mangler-types.js';
import type { LenientFunctions } from './types/lenient-functions.js';

const chainHandlers: Handlers<Chain> = {
  each: (chain, callback) => each(chain.items, callback),
  get: (chain, key) => get(chain.items, key),
  clone(chain, copy, keep) {
    const result = keep(new Chain<unknown>([]));
    result.items = chain.items.map((item) => copy(item));
    return result;
  },
};

function createMangler(): ManglerFunction {
  // Set here and not in the class, where computed keys would keep it in every bundle.
  Object.defineProperty(Chain, Symbol.for('@mangler/handlers'), { value: chainHandlers });
  Object.defineProperty(Chain.prototype, CHAIN, { value: true });

  function Mangler(value?: unknown): Chain {
    checkAwaited('Mangler: the data', value);
    return new Chain<unknown>([]).add(value);
  }
  // prettier-ignore
  const members = {
    // So that `instanceof Mangler` holds, and a method added there reaches every chain.
    prototype: Chain.prototype,
    ...(lenientFunctions() as LenientFunctions),
    isMangler, ManglerError, isArray, isObject, isEmpty, compareType, each, get, explore, clone,
    registerType, mergeType, removeType, registerPlugin, getIterator, getCloner, getGetter,
    getPath, compilePath, setPath, shape, test, compileQuery, find, first, findOne, last,
    aggregate, summarize, quantile, top, index, indexMap, join,
    tokenize, transformKeys, merge, flatten, unflatten, deflate, inflate,
  } satisfies Pick<ManglerFunction, keyof ManglerFunction>;
  // TypeScript cannot see that a plain function may be called with `new`.
  return Object.assign(Mangler as ManglerFunction, members);
}

/** The functions that accept more than the named exports do. */
function lenientFunctions(): Record<keyof LenientFunctions, unknown> {
  return {
    extract: (value: unknown, filter?: Filter, options?: unknown) =>
      extract(value, filter, compileTest(options)),
    locate: (value: unknown, filter?: Filter, options?: unknown) =>
      locate(value, filter, compileTest(options)),
    omit: (value: unknown, filter: Filter, options?: unknown) =>
      omit(value, filter, compileTest(options)),
    update: (value: unknown, filter: Filter, change: () => unknown, options?: unknown) =>
      update(value, filter, change, compileTest(options)),
    filter: onItems(filterOrClear),
    rename: onItems(rename),
    transform: onItems(transform),
  };
}

/**
 * Makes a chain of a value, or of an array's elements. It also carries most of the library's functions, for
 * programs written for Mangler.js; named imports make smaller bundles.
 *
 * @example
 * Mangler({ lines: [{ qty: 2 }, { qty: 5 }] }).extract('lines').aggregate('sum', 'qty'); // 7
 */
export const Mangler: ManglerFunction = /* @__PURE__ */ createMangler();
