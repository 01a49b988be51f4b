import { checkRule, type OptionRule } from '@mangler/core/internal';
import { compilePath } from './compile-path.js';
import { parsePath } from './parse-path.js';

/** Reads a value from an item of a collection. */
export type Reader = (item: unknown, key: unknown) => unknown;

export const selectorRule: OptionRule = [
  'a path or a function',
  (value) => typeof value === 'string' || typeof value === 'function',
];

/** The reader for a path into an item, or for a function `(item, key) => value`. */
export function compileSelector(subject: string, selector: unknown): Reader {
  checkRule(subject, selector, selectorRule);
  return typeof selector === 'string' ? compilePath(selector) : (selector as Reader);
}

/**
 * The name that a selector reads, if it is just one and no literal can inherit it. A loop that has
 * checked an item with `isLiteral` may then read `item[name]` and save the call.
 */
export function directName(selector: unknown): string | undefined {
  const [key, more] = typeof selector === 'string' ? parsePath(selector) : [];
  return typeof key === 'string' && more === undefined && !(key in Object.prototype)
    ? key
    : undefined;
}
