import { checkAwaited, setOwn } from '@mangler/core/internal';
import { openEnvironment } from './environment.js';
import { detached, eachLeaf } from './leaves.js';

/**
 * Returns one object with an entry for each leaf, under its path. Only arrays and plain objects are
 * opened, and empty ones are kept as values. `unflatten` is its exact inverse for JSON.
 *
 * A root that is a leaf or `[]` goes under the key `''`.
 *
 * @throws ManglerError `'cycle'` for a cycle; `'limit'` for a key of over 10,000 characters.
 * @example
 * flatten({ a: { 'b.c': [1, {}] } }); // { 'a["b.c"][0]': 1, 'a["b.c"][1]': {} }
 */
export function flatten(value: unknown): Record<string, unknown> {
  checkAwaited('flatten: the data', value);
  const flat = {};
  eachLeaf(openEnvironment(value), {
    caller: 'flatten',
    levels: Infinity,
    take: (path, leaf) => setOwn(flat, path, detached(leaf)),
  });
  return flat;
}
