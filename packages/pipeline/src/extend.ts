import { isArray, isObject, ManglerError } from '@mangler/core';
import {
  checkWritable,
  copyArray,
  copyObject,
  defineOwn,
  descend,
  eachProperty,
  getOwn,
  Trail,
  wrongKind,
} from '@mangler/core/internal';

/** The source's entries, less the `undefined` ones. With a trail, each is merged into what is there. */
function eachMerged(
  source: object,
  current: (key: string) => unknown,
  write: (key: string, value: unknown) => void,
  trail: Trail | undefined,
): void {
  const visit = (key: unknown, value: unknown): void => {
    const name = key as string;
    if (value !== undefined) write(name, trail ? merged(current(name), value, trail) : value);
  };
  if (!trail) eachProperty(source, visit);
  else if (!descend(trail, source, undefined, visit, { iterator: eachProperty })) {
    throw new ManglerError('cycle', 'extend: a source contains itself');
  }
}

function merged(before: unknown, value: unknown, trail: Trail): unknown {
  let copy: object;
  if (isArray(value)) copy = isArray(before) ? copyArray(before) : [];
  else if (isObject(value)) copy = isObject(before) ? copyObject(before) : {};
  else return value;
  eachMerged(
    value,
    (key) => getOwn(copy, key),
    (key, item) => defineOwn(copy, key, item),
    trail,
  );
  return copy;
}

/** Copies the sources' own properties onto the target. If it refuses, the target is as it was. */
export function extend(args: readonly unknown[]): object {
  const [target, ...sources] = args.slice(typeof args[0] === 'boolean' ? 1 : 0) as object[];
  if (!target || Object(target) !== target) {
    throw wrongKind('extend: the target', 'an object', target);
  }
  const trail = args[0] === true ? new Trail('building') : undefined;
  const changes = new Map<string, unknown>();
  for (const source of sources) {
    eachMerged(
      source ?? {},
      (key) => (changes.has(key) ? changes.get(key) : getOwn(target, key)),
      (key, value) => changes.set(key, value),
      trail,
    );
  }
  for (const key of changes.keys()) checkWritable('extend', target, key);
  for (const [key, value] of changes) {
    if (Object.hasOwn(target, key)) Reflect.set(target, key, value);
    else defineOwn(target, key, value);
  }
  return target;
}
