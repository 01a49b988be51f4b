import { isArray, isObject } from '@mangler/core';
import {
  adoptPrototype,
  checkAwaited,
  childPath,
  describe,
  eachSlot,
  emptyArrayLike,
  intern,
  isLiteral,
  setLength,
  setOwn,
  checkDepth,
  type PlainObject,
  type Captured,
} from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { filterRule } from '@mangler/path/internal';
import type { ToCase } from './case-types.js';
import { findSkipped } from './find-skipped.js';
import type { Respeller } from './respell.js';
import { collision, readTransformOptions, type TransformOptions } from './transform-options.js';
import type { TransformedKeys } from './types/rekeyed.js';

/** The options of `transformKeys`. */
export interface TransformKeysOptions extends TransformOptions {
  /** A filter on the original keys. A match has its key respelled, and its value passed as it is. */
  readonly skip?: Filter;
}

/** A key's new name. Only one that several keys lead to can collide, so only that is checked for. */
interface Target {
  readonly key: string;
  readonly name: string;
  contested: boolean;
  /** The key that last came after this one. Objects repeat their keys in order, so it saves a lookup. */
  next: Target | undefined;
}

interface Copying {
  readonly respell: Respeller;
  readonly duplicates: TransformOptions['duplicates'];
  readonly skipped: Set<unknown> | undefined;
  readonly copies: Map<object, object>;
  /** The key of the container at each depth, for the place in an error. */
  readonly route: unknown[];
  readonly targetsByKey: Map<string, Target>;
  readonly targetsByName: Map<string, Target>;
}

function findTarget(copying: Copying, key: string): Target {
  let target = copying.targetsByKey.get(key);
  if (!target) {
    const name = intern(copying.respell(key));
    const rival = copying.targetsByName.get(name);
    if (rival) rival.contested = true;
    target = { key, name, contested: !!rival, next: undefined };
    copying.targetsByName.set(name, target);
    copying.targetsByKey.set(key, target);
  }
  return target;
}

function copyItem(copying: Copying, item: unknown, key: unknown, depth: number): unknown {
  if (typeof item !== 'object' || item === null || copying.skipped?.has(item)) return item;
  return copying.copies.get(item) ?? copyContainer(copying, item, key, depth + 1);
}

function copyContainer(copying: Copying, value: unknown, key: unknown, depth: number): unknown {
  const literal = !isArray(value) && isLiteral(value);
  if (!literal && !isArray(value) && !isObject(value)) return value;
  checkDepth(depth, key);
  copying.route[depth] = key;
  if (isArray(value)) return copyElements(copying, value, depth);
  const copy = copyEntries(copying, value, depth);
  return literal ? copy : adoptPrototype(copy, value);
}

function copyElements(copying: Copying, array: unknown[], depth: number): unknown[] {
  const copy = emptyArrayLike(array);
  copying.copies.set(array, copy);
  eachSlot(array, (index, item) => void (copy[index] = copyItem(copying, item, index, depth)));
  setLength(copy, array.length);
  return copy;
}

function copyEntries(copying: Copying, object: PlainObject, depth: number): object {
  const copy: PlainObject = {};
  copying.copies.set(object, copy);
  let previous: Target | undefined;
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    let target = previous?.next;
    if (target?.key !== key) {
      target = findTarget(copying, key);
      if (previous) previous.next = target;
    }
    const { name, contested } = (previous = target);
    if (contested && copying.duplicates !== 'last' && Object.hasOwn(copy, name)) {
      if (copying.duplicates === 'first') continue;
      const rival = Object.keys(object).find((other) => copying.respell(other) === name)!;
      const place = copying.route.slice(1, depth + 1).reduce(childPath, '');
      throw collision(`transformKeys${place && `, in ${describe(place)}`}`, rival, key, name);
    }
    const item = copyItem(copying, object[key], key, depth);
    if (name === '__proto__') setOwn(copy, name, item);
    else copy[name] = item;
  }
  return copy;
}

/**
 * Returns a copy with the keys of every plain object respelled, at every depth. No value is touched,
 * other types are passed by reference, and cycles and shared references keep their shape.
 *
 * @throws ManglerError `'collision'` if two keys of one object would become one.
 * @example
 * transformKeys({ user_list: [{ first_name: 'ada_l' }] }, 'camel'); // { userList: [{ firstName: 'ada_l' }] }
 */
export function transformKeys<Value, const Options = undefined>(
  value: Value,
  options?: Captured<Options, TransformKeysOptions | ToCase>,
): TransformedKeys<Value, Options>;
export function transformKeys(value: unknown, options?: TransformKeysOptions | ToCase): unknown {
  const { respell, duplicates, skip } = readTransformOptions('transformKeys', options, {
    skip: filterRule,
  });
  checkAwaited('transformKeys: the data', value);
  const copying: Copying = {
    respell,
    duplicates,
    skipped: skip === undefined ? undefined : findSkipped(value, skip),
    copies: new Map(),
    route: [],
    targetsByKey: new Map(),
    targetsByName: new Map(),
  };
  return copyContainer(copying, value, undefined, 0);
}
