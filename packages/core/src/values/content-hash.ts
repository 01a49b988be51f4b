import { eachElement } from '../containers/arrays.js';
import { checkDepth } from '../errors/depth.js';
import { eachProperty } from '../each.js';
import type { Meter } from '../walk/meter.js';
import { narrowed, SMALL } from './is-equal.js';
import { isArray, isObject, timeOf } from './kinds.js';
import { standsFor } from './stands-for.js';

/** Hashes are 30 bits. This bit above them marks a value from which a cycle can be reached. */
const ENDLESS = 0x40000000;

/**
 * The hashes of large and of endless containers, which hold while the data is unchanged. There is a
 * table for each reach.
 */
export type KnownHashes = WeakMap<object, number>[];

/** `reach` is how many steps the hash follows links that lead to a cycle. */
export type Hasher = (value: unknown, reach: number, known: KnownHashes) => number;

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

/**
 * Makes a hash function under which values that `isEqual` takes as equal have one hash.
 *
 * At reach 0 an endless child adds only its key to its parent's hash, so the result does not depend
 * on where a cycle was entered. Each further reach is built on the one before. The seed is random,
 * so that nobody can prepare values that collide.
 */
export function createHasher(meter?: Meter): Hasher {
  const seed = (Math.random() * ENDLESS) | 0;
  const identities = new WeakMap<object, number>();
  /** Some long texts with their hashes, since many keys may share one. */
  const recent: [text: string, hash: number][] = [];
  let entries = 0;

  function hashLeaf(value: unknown): number {
    if (typeof value === 'number' && (value | 0) === value) return mix(seed, value);
    const text = String(value);
    const { length } = text;
    const isLong = length > 1000;
    let hash = seed;
    meter?.charge(1 + (length >> 4));
    entries += length >> 4;
    if (isLong && recent[length % 64]?.[0] === text) hash = recent[length % 64]![1];
    else for (let at = 0; at < length; at++) hash = mix(hash, text.charCodeAt(at));
    if (isLong) recent[length % 64] = [text, hash];
    return mix(hash, typeof value === 'string' ? 0 : (typeof value).length);
  }

  function hashOf(given: unknown, reach: number, known: KnownHashes, ancestors: object[]): number {
    meter?.charge(2 + (ancestors.length >> 5));
    const value = standsFor(given);
    if (Object(value) !== value) return hashLeaf(narrowed(value)) & (ENDLESS - 1);
    const object = value as object;
    if (reach > 0) {
      const near = hashOf(object, 0, known, []);
      if (near < ENDLESS) return near;
    }
    const remembered = known[reach]?.get(object) ?? identities.get(object);
    if (remembered !== undefined) return remembered;

    const iterator = isArray(object) ? eachElement : isObject(object) && eachProperty;
    if (!iterator) {
      const time = timeOf(object);
      // Any other instance equals only itself.
      const hash = hashLeaf(time ?? Math.random()) & (ENDLESS - 1);
      if (time === undefined) identities.set(object, hash);
      return hash;
    }
    if (!reach && ancestors.includes(object)) return ENDLESS;
    checkDepth(ancestors.push(object) - 1);

    meter?.chargeHoles?.(object);
    const start = entries;
    let sum = isArray(object) ? object.length + 1 : 0;
    let endless = 0;
    iterator(object as unknown[], (key: unknown, item: unknown) => {
      // An element that stands for `undefined` equals a hole.
      if (typeof key === 'number' && standsFor(item) === undefined) return;
      const child = hashOf(item, reach && reach - 1, known, ancestors);
      endless |= child & ENDLESS;
      // A sum, since the order of keys plays no part.
      sum = (sum + mix(mix(hashLeaf(key), 1), child & ENDLESS && !reach ? 0 : child)) | 0;
      entries++;
    });
    ancestors.pop();
    const hash = (mix(seed, sum) & (ENDLESS - 1)) | endless;
    if (endless || entries - start > SMALL) {
      meter?.charge(4);
      (known[reach] ??= new WeakMap()).set(object, hash);
    }
    return hash;
  }

  return (value, reach, known) => hashOf(value, reach, known, []);
}
