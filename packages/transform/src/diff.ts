import { isArray, isObject } from '@mangler/core';
import {
  checkAwaited,
  checkOptions,
  eachSlot,
  isEqual,
  type PlainObject,
} from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { filterRule, type Reader } from '@mangler/path/internal';
import { Side, type Key } from './diff-side.js';
import { openEnvironment } from './environment.js';
import { findPairing, pairByRule, pairReaders, type PairBy, type Pairing } from './pair-by.js';

/** The options of `diff`. */
export interface DiffOptions {
  /** A filter for places to leave out. */
  readonly skip?: Filter;
  /** A path, or a list of them to try in turn, by which to pair the elements of two arrays. */
  readonly pairBy?: PairBy;
}

/** One difference. Its `path` leads to the value in `after`, or for a removal in `before`. */
export type Change =
  | { kind: 'added'; path: string; after: unknown }
  | { kind: 'changed'; path: string; before: unknown; after: unknown }
  | { kind: 'removed'; path: string; before: unknown };

/** To the limit on repeated work in shared data, making a change is worth looking at so many entries. */
const ENTRIES_PER_CHANGE = 20;

interface Comparing {
  readonly left: Side;
  readonly right: Side;
  readonly readers: readonly Reader[];
  readonly take: (change: Change) => unknown;
}

function record({ right, take }: Comparing, change: Change): void {
  right.trail.entries += ENTRIES_PER_CHANGE;
  take(change);
}

function add(comparing: Comparing, key: Key, after: unknown): void {
  const { right } = comparing;
  if (!right.skips(key)) record(comparing, { kind: 'added', path: right.pathOf(key), after });
}

function remove(comparing: Comparing, key: Key, before: unknown): void {
  const { left } = comparing;
  if (!left.skips(key)) record(comparing, { kind: 'removed', path: left.pathOf(key), before });
}

function compare(comparing: Comparing, before: unknown, after: unknown, from: Key, to: Key): void {
  if (before === after) return;
  const { left, right } = comparing;
  const areArrays = isArray(before) && isArray(after);
  if (!areArrays && !(isObject(before) && isObject(after))) {
    if (right.skips(to) || isEqual(before, after)) return;
    return record(comparing, { kind: 'changed', path: right.pathOf(to), before, after });
  }
  if (right.skips(to) && left.skips(from)) return;
  const leftMark = left.enter(before, from);
  const rightMark = right.enter(after, to);
  if (areArrays) compareArrays(comparing, before, after);
  else compareObjects(comparing, before as PlainObject, after as PlainObject);
  left.trail.leave(leftMark);
  right.trail.leave(rightMark);
}

function hasEntry(object: object, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

function compareObjects(comparing: Comparing, before: PlainObject, after: PlainObject): void {
  const keys = Object.keys(after);
  const values = Object.values(after);
  let shared = 0;
  let entries = keys.length;
  for (const key in before) {
    if (!Object.prototype.hasOwnProperty.call(before, key)) continue;
    // The keys are mostly in the same order, and then need no looking up.
    const isInStep = keys[shared] === key;
    if (isInStep || hasEntry(after, key)) {
      const item = before[key];
      const other = isInStep ? values[shared] : after[key];
      shared++;
      if (item !== other) compare(comparing, item, other, key, key);
    } else {
      entries++;
      remove(comparing, key, before[key]);
    }
  }
  comparing.right.trail.entries += entries;
  if (shared === keys.length) return;
  for (const key of keys) if (!hasEntry(before, key)) add(comparing, key, after[key]);
}

function compareArrays(comparing: Comparing, before: unknown[], after: unknown[]): void {
  const pairing = findPairing(comparing.readers, before, after);
  if (pairing) return comparePairs(comparing, before, after, pairing);
  const common = Math.min(before.length, after.length);
  let index = 0;
  // `undefined` may be the first of billions of holes.
  for (; index < common && before[index] !== undefined; index++) {
    compare(comparing, before[index], after[index], index, index);
  }
  comparing.right.trail.entries += index;
  if (index === before.length && index === after.length) return;

  const rest = indexesFrom(index, before, after);
  comparing.right.trail.entries += rest.length;
  for (const at of rest) {
    if (at < common) compare(comparing, before[at], after[at], at, at);
    else if (at < after.length) add(comparing, at, after[at]);
    else remove(comparing, at, before[at]);
  }
}

/** In order, the indexes that either array has, and the last one, so that no length goes unseen. */
function indexesFrom(start: number, before: unknown[], after: unknown[]): number[] {
  const indexes = new Set<number>();
  for (const array of [before, after]) eachSlot(array, (index) => indexes.add(index), start);
  indexes.add(Math.max(before.length, after.length) - 1);
  return [...indexes].sort((a, b) => a - b);
}

function comparePairs(
  comparing: Comparing,
  before: unknown[],
  after: unknown[],
  { read, indexes }: Pairing,
): void {
  comparing.right.trail.entries += before.length + after.length;
  const paired = new Uint8Array(before.length);
  for (let to = 0; to < after.length; to++) {
    const from = indexes.get(read(after[to], to));
    if (from === undefined) add(comparing, to, after[to]);
    else {
      paired[from] = 1;
      compare(comparing, before[from], after[to], from, to);
    }
  }
  for (let from = 0; from < before.length; from++) {
    if (!paired[from]) remove(comparing, from, before[from]);
  }
}

/**
 * Lists what changed, in document order, with an object's added keys and an array's removals last.
 * Only arrays and plain objects are opened; all else is compared as `$eq` does. The changes hold the
 * values themselves, not copies.
 *
 * A `path` reads back from `after`, or for a removal from `before`. A key that holds `undefined` is
 * a key, and a hole equals `undefined`. `pairBy` is a path, or a list to try in turn for each two
 * arrays. One pairs them if every element has a value there, and no two in one array the same; `''`
 * is the element itself.
 *
 * @throws ManglerError `'cycle'` for a cycle in what it has to open.
 * @example
 * diff({ a: 1 }, { a: 2 }); // [{ kind: 'changed', path: 'a', before: 1, after: 2 }]
 * diff([{ id: 7 }], [{ id: 3 }, { id: 7 }], { pairBy: 'id' }); // [{ kind: 'added', path: '[0]', after: { id: 3 } }]
 */
export function diff(before: unknown, after: unknown, options?: DiffOptions): Change[] {
  const changes: Change[] = [];
  eachChange(before, after, options, (change) => changes.push(change));
  return changes;
}

/** As {@link diff}, for a caller that takes the changes one by one. */
export function eachChange(
  before: unknown,
  after: unknown,
  options: DiffOptions | undefined,
  take: Comparing['take'],
): void {
  const { skip, pairBy } = checkOptions('diff', options, { skip: filterRule, pairBy: pairByRule });
  checkAwaited('diff: before', before);
  checkAwaited('diff: after', after);
  [before, after] = [before, after].map(openEnvironment);
  const comparing: Comparing = {
    left: new Side('before', before, skip),
    right: new Side('after', after, skip),
    readers: pairReaders(pairBy),
    take,
  };
  compare(comparing, before, after, undefined, undefined);
}
