import { checkNotAsync, checkRule, isLiteral, type OptionRule } from '@mangler/core/internal';
import { follow } from './follow.js';
import { parsePath } from './parse-path.js';

/** Reads a value from an item of a collection. */
export type Reader = (item: unknown, key: unknown) => unknown;

export const selectorRule: OptionRule = [
  'a path or a function',
  (value) => typeof value === 'string' || typeof value === 'function',
];

/** Whether a literal can have the key only as its own, as things stand now. */
function isDirect(key: unknown): key is string {
  return typeof key === 'string' && !(key in Object.prototype);
}

/**
 * The reader for a path into an item, or for a function `(item, key) => value`. It is for one pass:
 * it sees once, and not at each read, that `Object.prototype` has none of the path's names.
 */
export function compileSelector(subject: string, selector: unknown): Reader {
  checkRule(subject, selector, selectorRule);
  if (typeof selector !== 'string') return checkNotAsync(subject, selector);
  const keys = parsePath(selector);
  if (!keys.every(isDirect)) return (item) => follow(item, keys);
  return (item) => {
    for (let at = 0; at < keys.length; at++) {
      if (!isLiteral(item)) return follow(item, keys, at);
      item = item[keys[at]!];
    }
    return item;
  };
}

/**
 * The name that a selector reads, if it is just one and no literal can inherit it. A pass that has
 * checked an item with `isLiteral` may then read `item[name]` and save the call.
 */
export function directName(selector: unknown): string | undefined {
  const [key, more] = typeof selector === 'string' ? parsePath(selector) : [];
  return more === undefined && isDirect(key) ? key : undefined;
}
