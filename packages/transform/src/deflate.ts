import { isObject } from '@mangler/core';
import { checkAwaited, checkOptions, RULES, type PlainObject } from '@mangler/core/internal';
import type { ToCase } from './case-types.js';
import { eachLeaf } from './leaves.js';
import { respellerFor } from './respell.js';
import { prepareRewrite, type Commit } from './rewrite.js';
import { collision } from './transform-options.js';
import type { Reshaped } from './types/rekeyed.js';

/** The options of `deflate`. */
export interface DeflateOptions {
  /** How many levels to pull up. Defaults to 0, which is all. */
  readonly limit?: number;
  /** `'_'`, the default, or `'.'` joins keys as they are; any other spelling respells the joined key. */
  readonly transform?: ToCase;
}

/** Checks the options, and returns the function that prepares to deflate one object. */
export function deflater(options: DeflateOptions | undefined): (object: PlainObject) => Commit {
  const { limit, transform = '_' } = checkOptions('deflate', options, {
    limit: RULES.count,
    transform: RULES.string,
  });
  const asTheyAre = transform === '_' || transform === '.';
  const respell = asTheyAre ? undefined : respellerFor('deflate', transform, 'auto', 'transform');

  return (object) => {
    const entries = new Map<string, unknown>();
    const paths = new Map<string, string>();
    eachLeaf(object, {
      caller: 'deflate',
      levels: limit || Infinity,
      separator: asTheyAre ? transform : '_',
      take(joined, value, path, depth) {
        const name = respell && depth > 1 ? respell(joined) : joined;
        if (paths.has(name)) throw collision('deflate', paths.get(name)!, path, name);
        paths.set(name, path);
        entries.set(name, value);
      },
    });
    return prepareRewrite('deflate', object, entries);
  };
}

/**
 * Pulls the entries of nested arrays and plain objects up under joined names, **in place**. Empty
 * containers stay as values. Anything but a plain object is returned as it is.
 *
 * @throws ManglerError `'collision'` if two names would be the same; `'cycle'` for a cycle.
 * @example
 * deflate({ a: { b: 1 }, n: [5] }); // { a_b: 1, n_0: 5 }
 */
export function deflate<Value>(object: Value, options?: DeflateOptions): Reshaped<Value> {
  checkAwaited('deflate: the data', object);
  const prepare = deflater(options);
  if (isObject(object)) prepare(object)();
  return object as Reshaped<Value>;
}
