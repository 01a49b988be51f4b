import { isArray, isObject, ManglerError } from '@mangler/core';
import { describe, getOwn, setOwn, checkDepth, wrongKind } from '@mangler/core/internal';
import { MAX_GAPS, readSteps } from '@mangler/path/internal';
import { detached } from './leaves.js';

type Key = string | number;

/** A container that `unflatten` made: for which entry, and how many places it has filled. */
interface Made {
  readonly path: string;
  filled: number;
}

function tooSparse(path: string): ManglerError {
  const message = `unflatten: the indexes, as in ${describe(path)}, would leave over ${MAX_GAPS} elements empty`;
  return new ManglerError('limit', message);
}

function keysOf(path: string): Key[] {
  const steps = readSteps(path, 0, path.length);
  checkDepth(steps.length - 1, path);
  return steps.map(({ key }) => {
    if (key === undefined || (typeof key === 'number' && key < 0)) {
      throw wrongKind('unflatten: a key', 'one fixed place, with no [] or negative index', path);
    }
    if (typeof key === 'number' && key >= 2 ** 32 - 1) throw tooSparse(path);
    return key;
  });
}

/** The error for a path whose first `depth` keys lead to a place that an earlier path has taken. */
function contradiction(paths: readonly string[], path: string, depth: number): ManglerError {
  const prefix = (one: string): string => JSON.stringify(keysOf(one).slice(0, depth));
  const place = prefix(path);
  const earlier = paths.find((other) => prefix(other) === place);
  const message = `unflatten: ${describe(earlier)} and ${describe(path)} contradict each other`;
  return new ManglerError('collision', message);
}

function checkGaps(made: ReadonlyMap<unknown, Made>): void {
  let gaps = 0;
  for (const [container, { path, filled }] of made) {
    if (isArray(container) && (gaps += container.length - filled) > MAX_GAPS) throw tooSparse(path);
  }
}

/**
 * Builds nested data from entries whose keys are paths: `[0]` makes an array, and `.0` a key.
 *
 * @throws ManglerError `'collision'` for entries that contradict each other; `'limit'` for indexes
 * that leave over 10,000 elements empty.
 * @example
 * unflatten({ 'user.tags[0]': 'a', 'user.id': 1 }); // { user: { tags: ['a'], id: 1 } }
 */
export function unflatten(flat: Readonly<Record<string, unknown>>): unknown {
  if (!isObject(flat)) throw wrongKind('unflatten: the value', 'a plain object', flat);
  const paths = Object.keys(flat);
  const top: { root?: unknown } = {};
  const made = new Map<unknown, Made>([[top, { path: '', filled: 0 }]]);

  for (const path of paths) {
    const keys: Key[] = ['root', ...keysOf(path)];
    let container: object = top;
    keys.forEach((key, depth) => {
      const next = keys[depth + 1];
      if (Object.hasOwn(container, key)) {
        const child = getOwn(container, key);
        const fits =
          next !== undefined && made.has(child) && isArray(child) === (typeof next === 'number');
        if (!fits) throw contradiction(paths, path, depth);
        container = child as object;
        return;
      }
      const child = next === undefined ? detached(flat[path]) : typeof next === 'number' ? [] : {};
      if (next !== undefined) made.set(child, { path, filled: 0 });
      made.get(container)!.filled++;
      setOwn(container, key, child);
      container = child as object;
    });
  }
  checkGaps(made);
  return paths.length > 0 ? top.root : {};
}
