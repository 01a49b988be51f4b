import { isArray, isObject, ManglerError } from '@mangler/core';
import {
  childPath,
  copyArray,
  copyObject,
  defineOwn,
  describe,
  getOwn,
  isIndex,
  checkDepth,
  type Anything,
} from '@mangler/core/internal';
import { EACH, keysOf, type Path } from './parse-path.js';
import type { PathAfter } from './types/known-paths.js';
import type { PathValue } from './types/path-value.js';
import type { WithPath } from './types/with-path.js';

/** How many array elements one call may leave empty. */
export const MAX_GAPS = 10_000;

function refusal(
  code: 'argument' | 'limit',
  keys: readonly unknown[],
  at: number,
  problem: string,
): ManglerError {
  const place = at === 0 ? 'the root' : describe(keys.slice(0, at).reduce(childPath, ''));
  return new ManglerError(code, `setPath: at ${place}, ${problem}`);
}

/**
 * Returns a new root with `item` at the path. It copies the arrays and plain objects on the way,
 * shares the rest, and creates what is missing or `null`: an array for an index, else an object.
 *
 * @throws ManglerError `'argument'` for another value in the way, a name on an array, or `[]`;
 * `'limit'` for indexes that would leave over 10,000 elements empty.
 * @example
 * setPath({ id: 1 }, 'tags[0].name', 'new'); // { id: 1, tags: [{ name: 'new' }] }
 */
export function setPath<
  Value,
  const Where extends Path,
  Item extends PathValue<Value, Where> | Anything,
>(
  value: Value,
  path: Where | NoInfer<PathAfter<Value, Where>>,
  item: Item,
): WithPath<Value, Where, Item>;
export function setPath(value: unknown, path: Path, item: unknown): unknown {
  const keys = keysOf('setPath', path);
  checkDepth(keys.length - 1);
  let gaps = 0;

  const set = (found: unknown, at: number): unknown => {
    if (at === keys.length) return item;
    let key = keys[at];
    if (typeof key !== 'string' && typeof key !== 'number') {
      const step = key === EACH ? '[]' : describe(key);
      throw refusal('argument', keys, at, `${step} is no single key; use update for many places`);
    }
    const container = found ?? (typeof key === 'number' ? [] : {});
    if (isArray(container)) {
      const { length } = container;
      const index = typeof key === 'number' && key < 0 ? length + key : key;
      if (!isIndex(index) || !Number.isInteger(+index)) {
        throw refusal('argument', keys, at, `an array of ${length} has no place ${describe(key)}`);
      }
      key = +index;
      if ((gaps += Math.max(0, +index - length)) > MAX_GAPS || +index >= 2 ** 32 - 1) {
        throw refusal('limit', keys, at, `[${index}] would leave over ${MAX_GAPS} elements empty`);
      }
    } else if (!isObject(container)) {
      const problem = `${describe(container)} is in the way; only arrays and plain objects are copied`;
      throw refusal('argument', keys, at, problem);
    }
    const copy = isArray(container) ? copyArray(container) : copyObject(container);
    defineOwn(copy, key as PropertyKey, set(getOwn(container, key as PropertyKey), at + 1));
    return copy;
  };
  return set(value, 0);
}
