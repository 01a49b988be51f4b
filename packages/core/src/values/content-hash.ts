import { eachElement } from '../containers/arrays.js';
import { checkDepth } from '../errors/depth.js';
import { eachProperty } from '../each.js';
import { isArray, isObject, timeOf } from './kinds.js';

/** A container that took more entries than this is hashed only once. */
const WORTH_REMEMBERING = 64;

/** Hashes are 30 bits. This bit above them marks a value from which a cycle can be reached. */
const ENDLESS = 0x40000000;

/** The hashes of large and of endless containers, which hold while the data is unchanged. */
export type KnownHashes = WeakMap<object, number>;

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

/**
 * Makes a hash function under which values that `isEqual` takes as equal have one hash.
 *
 * An endless child adds only its key to its parent's hash, so the result does not depend on where a
 * cycle was entered. The seed is random, so that nobody can prepare values that collide.
 */
export function createHasher(): (value: unknown, known: KnownHashes) => number {
  const seed = (Math.random() * ENDLESS) | 0;
  const identities = new WeakMap<object, number>();
  let entries = 0;

  function hashLeaf(value: unknown): number {
    if (typeof value === 'number' && (value | 0) === value) return mix(seed, value);
    const text = String(value);
    let hash = seed + (typeof value).length + (typeof value === 'string' ? 9 : 0);
    for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
    entries += text.length >> 4;
    return hash;
  }

  function hashOf(value: unknown, known: KnownHashes, ancestors: object[]): number {
    if (Object(value) !== value) return hashLeaf(value) & (ENDLESS - 1);
    const object = value as object;
    const remembered = known.get(object) ?? identities.get(object);
    if (remembered !== undefined) return remembered;

    const iterator = isArray(object) ? eachElement : isObject(object) && eachProperty;
    if (!iterator) {
      const time = timeOf(object);
      // Any other instance equals only itself.
      const hash = hashLeaf(time ?? Math.random()) & (ENDLESS - 1);
      if (time === undefined) identities.set(object, hash);
      return hash;
    }
    if (ancestors.includes(object)) return ENDLESS;
    checkDepth(ancestors.push(object) - 1);

    const start = entries;
    let sum = isArray(object) ? object.length + 1 : 0;
    let endless = 0;
    iterator(object as unknown[], (key: unknown, item: unknown) => {
      const child = hashOf(item, known, ancestors);
      endless |= child & ENDLESS;
      // A sum, since the order of keys plays no part.
      sum = (sum + mix(mix(hashLeaf(key), 1), child & ENDLESS ? 0 : child)) | 0;
      entries++;
    });
    ancestors.pop();
    const hash = (mix(seed, sum) & (ENDLESS - 1)) | endless;
    if (endless || entries - start > WORTH_REMEMBERING) known.set(object, hash);
    return hash;
  }

  return (value, known) => hashOf(value, known, []);
}
