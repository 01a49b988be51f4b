import { isArray } from '@mangler/core';
import { isLiteral } from '@mangler/core/internal';
import { follow, getFromLiteral } from './follow.js';
import { parsePath, type Path } from './parse-path.js';
import type { PathValue } from './types/path-value.js';

/**
 * Checks a path once, and returns the function that reads it as `getPath` does.
 *
 * @throws ManglerError `'syntax'` for a malformed path.
 * @example
 * [{ user: { id: 1 } }, {}].map(compilePath('user.id')); // [1, undefined]
 */
export function compilePath<const Where extends Path>(
  path: Where,
): <Value>(value: Value) => PathValue<Value, Where>;
export function compilePath(path: Path): (value: unknown) => unknown {
  const keys = typeof path === 'string' ? parsePath(path) : isArray(path) && [...path];
  if (!keys) return () => undefined;
  const [key] = keys;
  if (keys.length !== 1 || typeof key !== 'string') return (value) => follow(value, keys);
  return (value) => (isLiteral(value) ? getFromLiteral(value, key) : follow(value, keys));
}
