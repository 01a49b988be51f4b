import { isArray, isObject, ManglerError } from '@mangler/core';
import {
  checkAwaited,
  checkOptions,
  childPath,
  eachElement,
  eachSlot,
  emptyArrayLike,
  getOwn,
  isReference,
  RULES,
  setLength,
  setOwn,
  Trail,
  wrongKind,
  type Captured,
  type PlainObject,
} from '@mangler/core/internal';
import type { Reader } from '@mangler/path/internal';
import { cycleError } from './cycle-error.js';
import { openEnvironment } from './environment.js';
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

/**
 * `earlier` is a part of the result, so it may be changed; `later` is the caller's. It keeps the
 * trail itself, since the calls of `descend` would overflow the stack short of the depth limit.
 */
function mergeValue(merging: Merging, earlier: unknown, later: unknown, key: unknown): unknown {
  const { trail, route } = merging;
  trail.entries++;
  if (!isArray(later) && !isObject(later)) {
    const opened = isReference(later) ? openEnvironment(later) : later;
    return Object.is(opened, later) ? later : mergeValue(merging, earlier, opened, key);
  }
  route.push(key);
  if (trail.isAncestor(later)) throw cycleError('mergeDeep', route.reduce(childPath, ''));
  const mark = trail.enter(later, key);
  const merged = isArray(later)
    ? mergeArray(merging, isArray(earlier) ? earlier : [], later)
    : mergeObject(merging, isObject(earlier) ? earlier : {}, later);
  trail.leave(mark);
  route.pop();
  return merged;
}

function mergeObject(merging: Merging, merged: PlainObject, later: PlainObject): PlainObject {
  for (const key of Object.keys(later)) {
    const item = mergeValue(merging, getOwn(merged, key), later[key], key);
    if (item !== undefined) setOwn(merged, key, item);
  }
  return merged;
}

function mergeArray(merging: Merging, earlier: unknown[], later: unknown[]): unknown[] {
  const { pairings } = merging;
  const pairing = findPairing(merging.readers, earlier, later, pairings.get(earlier));
  if (pairing) {
    pairings.set(earlier, pairing);
    for (let index = 0; index < later.length; index++) {
      const at = pairing.indexes.ensure(pairing.read(later[index], index), () => earlier.length);
      earlier[at] = mergeValue(merging, earlier[at], later[index], index);
    }
    return earlier;
  }
  pairings.delete(earlier);
  const merged = merging.concat && earlier.length > 0 ? earlier : emptyArrayLike(later);
  const start = merged.length;
  if (start + later.length > MAX_ARRAY_LENGTH) {
    throw new ManglerError('limit', 'mergeDeep: the arrays are too long to be joined');
  }
  eachSlot(later, (index, item) => {
    merged[start + index] = mergeValue(merging, undefined, item, index);
  });
  setLength(merged, start + later.length);
  return merged;
}

/**
 * Merges a list of values, later over earlier, as layers of configuration are. Plain objects merge
 * key by key, `undefined` is passed over, and anything else replaces. A layer that is `null` is passed
 * over too. The result shares no array or plain object with the input.
 *
 * Inside a layer, `null` replaces. Dates and instances are passed by reference, and symbol keys are
 * left out. With `pairBy`, pairs are merged and the other elements appended; an empty array is not
 * paired.
 *
 * @throws ManglerError `'argument'` for a layer that is no array, plain object or `process.env`;
 * `'cycle'` for a cycle.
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
  if (!isArray(values))
    throw wrongKind('mergeDeep: the values', 'a list, as in [base, extra]', values);
  const { arrays, pairBy } = checkOptions('mergeDeep', options, {
    arrays: RULES.oneOf('replace', 'concat'),
    pairBy: pairByRule,
  });
  const shared = {
    concat: arrays === 'concat',
    readers: pairReaders(pairBy),
    pairings: new WeakMap<object, Pairing>(),
  };
  let merged: unknown;
  eachElement(values, (index, given) => {
    if (given === null) return;
    const subject = `mergeDeep: the value at [${index}]`;
    checkAwaited(subject, given);
    const value = openEnvironment(given);
    if (!isArray(value) && !isObject(value)) {
      throw wrongKind(subject, 'a plain object or an array (for no layer, give undefined)', value);
    }
    merged = mergeValue(
      { ...shared, trail: new Trail('building'), route: [] },
      merged,
      value,
      index,
    );
  });
  return merged;
}
