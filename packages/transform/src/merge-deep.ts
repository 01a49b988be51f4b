import { isArray, isObject, ManglerError } from '@mangler/core';
import {
  checkAwaited, checkOptions, childPath, descend, emptyArrayLike, getOwn, RULES, setLength, setOwn, Trail, wrongKind, eachElement,
  type Captured,
} from '@mangler/core/internal';
import type { Reader } from '@mangler/path/internal';
import { cycleError } from './cycle-error.js';
import { findPairing, pairByRule, pairReaders, type PairBy, type Pairing } from './pair-by.js';
import type { MergedDeep } from './types/merged-deep.js';

/** The options of `mergeDeep`. */
export interface MergeDeepOptions {
  /** What a later array does to an earlier one that it is not paired with. Defaults to `'replace'`. */
  readonly arrays?: 'replace' | 'concat';
  /** A path, or a list of them to try in turn, by which to pair the elements of two arrays. */
  readonly pairBy?: PairBy;
}

const MAX_ARRAY_LENGTH = 0xffff_ffff;

interface Merging {
  readonly concat: boolean;
  readonly readers: readonly Reader[];
  /** How each array of the result was last paired, so that many layers do not each read all of it. */
  readonly pairings: WeakMap<object, Pairing>;
  readonly trail: Trail;
  /** The keys that lead from the list of values to the present container, for the place in an error. */
  readonly route: unknown[];
}

type Key = string | number;

/** `earlier` is a part of the result, so it may be changed. `later` is the caller's. */
function mergeValue(merging: Merging, earlier: unknown, later: unknown, key: Key): unknown {
  if (isArray(later)) return mergeArray(merging, isArray(earlier) ? earlier : [], later, key);
  if (!isObject(later)) return later;
  const merged = isObject(earlier) ? earlier : {};
  open(merging, later, key, (name, item) => {
    if (item !== undefined) setOwn(merged, name, mergeValue(merging, getOwn(merged, name), item, name));
  });
  return merged;
}

function mergeArray(merging: Merging, earlier: unknown[], later: unknown[], key: Key): unknown[] {
  const { pairings } = merging;
  const pairing = findPairing(merging.readers, earlier, later, pairings.get(earlier));
  if (pairing) {
    pairings.set(earlier, pairing);
    open(merging, later, key, (index, item) => {
      const at = pairing.indexes.ensure(pairing.read(item, index), () => earlier.length);
      earlier[at] = mergeValue(merging, earlier[at], item, index);
    });
    return earlier;
  }
  pairings.delete(earlier);
  const merged = merging.concat && earlier.length > 0 ? earlier : emptyArrayLike(later);
  const start = merged.length;
  if (start + later.length > MAX_ARRAY_LENGTH) {
    throw new ManglerError('limit', 'mergeDeep: the arrays are too long to be joined');
  }
  open(merging, later, key, (index, item) => {
    merged[start + (index as number)] = mergeValue(merging, undefined, item, index);
  });
  setLength(merged, start + later.length);
  return merged;
}

function open({ trail, route }: Merging, container: object, key: Key, visit: (key: Key, item: unknown) => void): void {
  route.push(key);
  if (!descend(trail, container, key, visit)) throw cycleError('mergeDeep', route.reduce(childPath, ''));
  route.pop();
}

/**
 * Merges a list of values, later over earlier, as layers of configuration are. Plain objects merge
 * key by key, `undefined` is passed over, and anything else replaces. The result shares no array or
 * plain object with the input.
 *
 * @throws ManglerError `'cycle'` for a cycle.
 * @example
 * mergeDeep([{ db: { host: 'a', port: 1 } }, { db: { port: 2 } }]); // { db: { host: 'a', port: 2 } }
 * mergeDeep([{ tags: ['a'] }, { tags: ['b'] }], { arrays: 'concat' }); // { tags: ['a', 'b'] }
 */
export function mergeDeep<Values extends readonly unknown[] | [], const Options = undefined>(
  values: Values,
  options?: Captured<Options, MergeDeepOptions>,
): MergedDeep<Values, Options>;
export function mergeDeep(values: unknown, options?: MergeDeepOptions): unknown {
  checkAwaited('mergeDeep: the list', values);
  if (!isArray(values)) throw wrongKind('mergeDeep: the values', 'a list, as in [base, extra]', values);
  const { arrays, pairBy } = checkOptions('mergeDeep', options, {
    arrays: RULES.oneOf('replace', 'concat'),
    pairBy: pairByRule,
  });
  const shared = { concat: arrays === 'concat', readers: pairReaders(pairBy), pairings: new WeakMap<object, Pairing>() };
  let merged: unknown;
  eachElement(values, (index, value) => {
    checkAwaited(`mergeDeep: the value at [${index}]`, value);
    merged = mergeValue({ ...shared, trail: new Trail('building'), route: [] }, merged, value, index);
  });
  return merged;
}
