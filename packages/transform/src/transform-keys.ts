import { isArray, isObject } from '@mangler/core';
import {
  adoptPrototype,
  defineOwn,
  childPath,
  describe,
  eachSlot,
  emptyArrayLike,
  intern,
  isReference,
  setLength,
  wrongKind,
  checkDepth,
  type PlainObject,
  type Captured,
} from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { filterRule } from '@mangler/path/internal';
import type { ToCase } from './case-types.js';
import { openEnvironment } from './environment.js';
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
  repeats: boolean;
  /** The key that last came after this one. Objects repeat their keys in order, so it saves a lookup. */
  next: Target | undefined;
}

/** One closure, not functions that pass a context, since every bundle of `transformKeys` carries it. */
function copyRespelled(
  root: unknown,
  respell: Respeller,
  duplicates: TransformOptions['duplicates'],
  skipped: Set<unknown> | undefined,
): unknown {
  const copies = new Map<unknown, object>();
  const targetsByKey = new Map<string, Target>();
  const targetsByName = new Map<string, Target>();
  /** The key of the container at each depth, for the place in an error. */
  const route: unknown[] = [];

  const addTarget = (key: string): Target => {
    const name = intern(respell(key));
    const rival = targetsByName.get(name);
    const target = { key, name, repeats: !!rival, next: undefined };
    if (rival) rival.repeats = true;
    targetsByName.set(name, target);
    targetsByKey.set(key, target);
    return target;
  };

  const copyItem = (item: unknown, key: unknown, depth: number): unknown =>
    !isReference(item) || skipped?.has(item)
      ? item
      : (copies.get(item) ?? copyContainer(item, key, depth + 1));

  const copyContainer = (value: unknown, at: unknown, depth: number): unknown => {
    if (!isArray(value) && !isObject(value)) return value;
    checkDepth(depth, at);
    route[depth] = at;
    return isArray(value) ? copyElements(value, depth) : copyEntries(value, depth);
  };

  const copyElements = (array: unknown[], depth: number): unknown[] => {
    const copy = emptyArrayLike(array);
    copies.set(array, copy);
    eachSlot(array, (index, item) => void (copy[index] = copyItem(item, index, depth)));
    setLength(copy, array.length);
    return copy;
  };

  const copyEntries = (object: PlainObject, depth: number): object => {
    const copy: PlainObject = {};
    copies.set(object, copy);
    let previous: Target | undefined;
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      let target = previous?.next;
      if (target?.key !== key) {
        target = targetsByKey.get(key) ?? addTarget(key);
        if (previous) previous.next = target;
      }
      const { name, repeats } = (previous = target);
      if (repeats && duplicates !== 'last' && Object.hasOwn(copy, name)) {
        if (duplicates === 'first') continue;
        const rival = Object.keys(object).find((other) => respell(other) === name)!;
        const place = route.slice(1, depth + 1).reduce(childPath, '');
        throw collision(`transformKeys${place && `, in ${describe(place)}`}`, rival, key, name);
      }
      const item = copyItem(object[key], key, depth);
      if (name === '__proto__') defineOwn(copy, name, item);
      else copy[name] = item;
    }
    return adoptPrototype(copy, object);
  };

  return copyContainer(root, undefined, 0);
}

/**
 * Returns a copy with the keys of every plain object respelled, at every depth. No value is touched,
 * other types are passed by reference, and cycles and shared references keep their shape.
 *
 * Underscores at either end of a name stay, and so do a UUID and a name with no letter. The plural
 * of an acronym is one word. `skip` goes by the original keys: a match has its own key respelled,
 * and its value passed as it is. With `skip`, or an `ignore` that is no literal, the result's type
 * is `unknown`; a key of over 200 characters, or with letters that have no case, is typed as
 * `string`.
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
  value = openEnvironment(value);
  const copy = copyRespelled(
    value,
    respell,
    duplicates,
    skip === undefined ? skip : findSkipped(value, skip),
  );
  // Not `checkAwaited`, which would bring in the registry's handlers: no instance is opened here.
  if (copy === value && isReference(value) && ('then' in value || Symbol.asyncIterator in value)) {
    throw wrongKind('transformKeys: the data', 'awaited first', value);
  }
  return copy;
}
