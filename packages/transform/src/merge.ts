import { isArray } from '@mangler/core';
import {
  checkAwaited,
  checkWritable,
  descend,
  setOwn,
  Trail,
  type Anything,
} from '@mangler/core/internal';
import type { Merged } from './types/merged.js';

/** Each target with a source for it, in order. */
function pairUp(targets: unknown, sources: unknown): [object, object][] {
  const pairs: [object, object][] = [];
  const trail = new Trail('building');
  const pair = (target: unknown, source: unknown): void => {
    if (Object(target) !== target || Object(source) !== source) return;
    const list = isArray(target) ? target : isArray(source) && source;
    if (!list) {
      // Only the source is data: a promise or a stream may well be given properties.
      checkAwaited('merge: the source', source);
      return void pairs.push([target as object, source as object]);
    }
    descend(trail, list, undefined, (index) => {
      const at = index as number;
      pair(isArray(target) ? target[at] : target, isArray(source) ? source[at] : source);
    });
  };
  pair(targets, sources);
  return pairs;
}

function enumerableKeys(source: object): PropertyKey[] {
  return Reflect.ownKeys(source).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(source, key),
  );
}

/**
 * Copies the source's own enumerable properties onto the target: **in place**, and shallow. An array
 * of sources is merged in turn, an array of targets each gets the source, and two arrays pair up by
 * index. If either is not an object or function, nothing changes.
 *
 * @example
 * merge({ a: 1 }, [{ b: 2 }, { a: 3 }]); // { a: 3, b: 2 }
 */
export function merge<Target, Source extends [] | NoInfer<Partial<Target>> | Anything>(
  target: Target,
  source: Source,
): Merged<Target, Source>;
export function merge(target: unknown, source: unknown): unknown {
  const pairs = pairUp(target, source);
  for (const [to, from] of pairs) {
    for (const key of enumerableKeys(from)) checkWritable('merge', to, key);
  }
  for (const [to, from] of pairs) {
    for (const key of enumerableKeys(from)) setOwn(to, key, Reflect.get(from, key));
  }
  return target;
}
