import { isArray } from '@mangler/core';
import { follow } from './follow.js';
import { parsePath, type Path } from './parse-path.js';
import type { PathAfter } from './types/known-paths.js';
import type { PathValue } from './types/path-value.js';

/**
 * Reads the value at a path, or `undefined` as soon as a step finds nothing. A name on an array
 * reads that name from each element. A list of keys is taken literally.
 *
 * `''` gives the value itself, and a path that is no text or list reads `undefined`. On arrays and
 * plain objects `[2]` and `.2` are the same; a Map tells them apart. Read from each element, nested
 * arrays keep their nesting, results that are `undefined` are dropped, and the next step applies to
 * the list. A bare `*` or `?` is an error.
 *
 * @throws ManglerError `'syntax'` for a malformed path.
 * @example
 * getPath({ lines: [{ sku: 'a' }, { sku: 'b' }] }, 'lines[-1].sku'); // 'b'
 * getPath({ lines: [{ sku: 'a' }, { sku: 'b' }] }, 'lines.sku'); // ['a', 'b']
 */
export function getPath<Value, const Where extends Path>(
  value: Value,
  path: Where | NoInfer<PathAfter<Value, Where>>,
): PathValue<Value, Where>;
export function getPath(value: unknown, path: Path): unknown {
  if (typeof path === 'string') return follow(value, parsePath(path));
  return isArray(path) ? follow(value, path) : undefined;
}
