import { isArray, isObject } from '@mangler/core';
import { isReference, iterate, iteratorOf } from '@mangler/core/internal';
import { Fault, readMember, type Run } from '@mangler/expr/internal';
import { EACH, parsePath, readsElements, type PathKey } from '@mangler/path/internal';

/** The keys of a path in a script, with a path's `'syntax'` error as a fault. */
export function keysOfPath(path: string): readonly PathKey[] {
  try {
    return parsePath(path);
  } catch (error) {
    throw Fault.from(error);
  }
}

/** Whether a path goes to each element of a list, and so to no one place. */
export function takesEach(keys: readonly PathKey[]): boolean {
  return keys.includes(EACH);
}

/** The elements of an array or of a registered collection, paid for. */
function elementsOf(run: Run, list: unknown): unknown[] | undefined {
  const iterator = !isObject(list) && iteratorOf(list);
  if (!iterator) return undefined;
  run.chargeHoles(list);
  const elements: unknown[] = [];
  iterate(iterator, list, (_, element) => (run.charge(1), elements.push(element)));
  return elements;
}

function isPresent(value: unknown): boolean {
  return value !== undefined;
}

function readKey(run: Run, value: unknown, key: string | number, around: unknown[]): unknown {
  if (!isReference(value)) return undefined;
  run.charge(1);
  if (!isArray(value) || !readsElements(key)) {
    const fromEnd = typeof key === 'number' && key < 0;
    const isList = isArray(value) || ArrayBuffer.isView(value);
    return readMember(run, value, fromEnd && isList ? (value as unknown[]).length + key : key);
  }
  run.chargeDepth(around.length);
  if (around.includes(value)) return undefined;
  around.push(value);
  const found = elementsOf(run, value)!
    .map((element) => readKey(run, element, key, around))
    .filter(isPresent);
  around.pop();
  return found.length > 0 ? found : undefined;
}

/** As `getPath`, but paid for, and reaching only what a lambda can. It starts at the key `at`. */
export function readPath(
  run: Run,
  value: unknown,
  keys: readonly PathKey[],
  at = 0,
  depth = 0,
): unknown {
  for (; at < keys.length && value !== undefined; at++) {
    const key = keys[at]!;
    if (key === EACH) {
      run.chargeDepth(depth);
      return elementsOf(run, value)
        ?.map((element) => readPath(run, element, keys, at + 1, depth + 1))
        .filter(isPresent);
    }
    value = readKey(run, value, key, []);
  }
  return value;
}
