import { isArray, isObject } from '@mangler/core';
import { eachElement, isReference, iteratorOf, checkDepth } from '@mangler/core/internal';
import { EACH, follow, getStep, readsElements, type PathKey } from '@mangler/path/internal';

/** The values that a path reached through an array. A condition looks at each on its own. */
export class Reached {
  constructor(
    /** None is `undefined`. With none at all, the value is missing. */
    readonly values: readonly unknown[],
    /** What `getPath` gives for the same path. */
    readonly whole: () => unknown,
  ) {}
}

/** The value as functions and `$aggregate` receive it. */
export function wholeOf(value: unknown): unknown {
  return value instanceof Reached ? value.whole() : value;
}

/** Whether `holds` is true of the value, or of one of the values that were reached. */
export function someReached(value: unknown, holds: (value: unknown) => boolean): boolean {
  return value instanceof Reached ? value.values.some((one) => holds(one)) : holds(value);
}

/** Whether there is no value. */
export function isAbsent(value: unknown): boolean {
  return value === undefined || (value instanceof Reached && value.values.length === 0);
}

/**
 * Whether `holds` is true of an array, or of anything in it at any depth of arrays. An array that
 * was seen before can add nothing, which ends cycles and keeps shared data linear.
 */
export function someWithin(
  array: readonly unknown[],
  holds: (value: unknown) => boolean,
  seen?: Set<unknown>,
  depth = 0,
): boolean {
  checkDepth(depth);
  let found = false;
  eachElement(array, (_, element) => {
    if (!isArray(element)) found = holds(element);
    else if (!(seen ??= new Set()).has(element)) {
      found = holds(element) || someWithin(element, holds, seen.add(element), depth + 1);
    }
    return !found;
  });
  return found;
}

function branches(value: unknown, key: PathKey): boolean {
  return key === EACH || (isArray(value) && readsElements(key));
}

/** Takes one step from each of the values. */
function stepFromAll(values: readonly unknown[], key: PathKey): unknown[] {
  const next: unknown[] = [];
  const seen = new Set<unknown>();
  const add = (item: unknown): void => void (item !== undefined && next.push(item));
  const addFromElement = (element: unknown): boolean => {
    if (!isArray(element)) add(getStep(element, key));
    return false;
  };
  for (const value of values) {
    if (!branches(value, key)) add(getStep(value, key));
    else if (isReference(value) && !seen.has(value)) {
      seen.add(value);
      if (key !== EACH) someWithin(value as unknown[], addFromElement, seen);
      else if (!isObject(value)) iteratorOf(value)?.(value, (_, element) => add(element));
    }
  }
  return next;
}

/** The value at a path; or, once the path has gone through an array, all that it {@link Reached}. */
export function reach(start: unknown, keys: readonly PathKey[]): unknown {
  let value = start;
  let at = 0;
  for (; at < keys.length && !(value instanceof Reached) && !branches(value, keys[at]!); at++) {
    value = getStep(value, keys[at]);
  }
  if (at === keys.length) return value;

  let values = value instanceof Reached ? value.values : [value];
  for (; at < keys.length; at++) values = stepFromAll(values, keys[at]!);
  return new Reached(values, () => follow(wholeOf(start), keys));
}
