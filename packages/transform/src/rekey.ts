import { isArray, isObject } from '@mangler/core';
import {
  checkAwaited,
  checkWritable,
  eachElement,
  checkDepth,
  type PlainObject,
} from '@mangler/core/internal';
import type { Respeller } from './respell.js';
import { prepareRewrite, type Commit } from './rewrite.js';
import { collision, type TransformOptions } from './transform-options.js';

type Duplicates = TransformOptions['duplicates'];

function renamedEntries(
  caller: string,
  object: PlainObject,
  respell: Respeller,
  duplicates: Duplicates,
): Map<string, unknown> {
  const entries = new Map<string, unknown>();
  const keys = Object.keys(object);
  for (const key of keys) {
    const name = respell(key);
    if (!entries.has(name) || duplicates === 'last') entries.set(name, object[key]);
    else if (duplicates !== 'first') {
      throw collision(
        caller,
        keys.find((other) => respell(other) === name)!,
        key,
        name,
      );
    }
  }
  return entries;
}

/** Respells a string, the keys of a plain object, or each element of an array, in place. */
export function rekey(
  caller: string,
  root: unknown,
  respell: Respeller,
  duplicates: Duplicates,
): unknown {
  if (typeof root === 'string') return respell(root);
  checkAwaited(`${caller}: the data`, root);
  const commits: Commit[] = [];
  // An object that is listed twice must change once: a second swap would undo the first.
  const seen = new Set<unknown>();

  const prepare = (value: unknown, depth: number): void => {
    if (!(isArray(value) || isObject(value)) || seen.has(value)) return;
    checkDepth(depth);
    seen.add(value);
    if (!isArray(value)) {
      commits.push(
        prepareRewrite(caller, value, renamedEntries(caller, value, respell, duplicates)),
      );
      return;
    }
    eachElement(value, (index, element) => {
      if (typeof element !== 'string') return prepare(element, depth + 1);
      const name = respell(element);
      if (name === element) return;
      checkWritable(caller, value, index);
      commits.push(() => void (value[index] = name));
    });
  };
  prepare(root, 0);
  for (const commit of commits) commit();
  return root;
}
