import { isArray, isObject, ManglerError } from '@mangler/core';
import {
  canonicalKey,
  checkOptions,
  describe,
  standsFor,
  timeOf,
  type OptionRule,
} from '@mangler/core/internal';
import { compileSelector, selectorRule, type Reader } from '@mangler/path/internal';
import { watchPath, type PathWatch } from './path-watch.js';

/** How one side of a join gives its keys. */
export interface JoinSide {
  /** A key that matches nothing is `undefined`. */
  readonly read: Reader;
  /** Once all are read, refuses a path that no item had. */
  readonly check: () => void;
}

/** A longer list is a value that many rows may share, and copying it for each would be quadratic. */
const MAX_PARTS = 32;

/** Whether a key is made of parts, which are each a key. */
export function hasParts(key: unknown): key is unknown[] {
  return isArray(key) && key.length <= MAX_PARTS;
}

function keyOf(value: unknown): unknown {
  return canonicalKey(standsFor(value));
}

const sideRule: OptionRule = [
  'a path, a function or a list of them',
  (value) => (isArray(value) ? value.length > 0 : selectorRule[1](value)),
];

function compileSide(parts: readonly unknown[], side: string): JoinSide {
  const watches: PathWatch[] = [];
  const readers = Array.from(parts, (part): Reader => {
    const read = compileSelector('join: each key in "on"', part);
    const watch = typeof part === 'string' ? watchPath('join', part) : undefined;
    if (watch) watches.push(watch);
    return (item, key) => {
      const value = read(item, key);
      watch?.see(item, value);
      if (typeof value === 'number') return value;
      return hasParts(value) ? value.map(keyOf) : (keyOf(value) ?? undefined);
    };
  });
  const readAll: Reader = (item, key) => {
    const values = readers.map((read) => read(item, key));
    return values.includes(undefined) ? undefined : values;
  };
  return {
    read: readers.length === 1 ? readers[0]! : readAll,
    check: () => watches.forEach((watch) => watch.check(`${side} item`)),
  };
}

/** Checks the option `on`. */
export function compileJoinKeys(on: unknown): Record<'left' | 'right', JoinSide> {
  const sides = isObject(on)
    ? checkOptions('join: "on"', on, { left: sideRule, right: sideRule })
    : { left: on, right: on };
  const [left, right] = [sides.left, sides.right].map((side) => (isArray(side) ? side : [side]));
  if (left!.length === 0 || left!.length !== right!.length) {
    throw new ManglerError(
      'argument',
      `join: "on" needs as many keys on the left as on the right, at least one; got ${left!.length} and ${right!.length}`,
    );
  }
  return { left: compileSide(left!, 'left'), right: compileSide(right!, 'right') };
}

/** A key for a message, with its parts written out. */
export function describeKey(key: unknown, depth = 0): string {
  const time = timeOf(key);
  if (time !== undefined) return new Date(time).toJSON() ?? 'Invalid Date';
  if (depth > 1 || !(isArray(key) || isObject(key))) return describe(key);
  const parts = Object.entries(key)
    .slice(0, 10)
    .map(([name, part]) => (isArray(key) ? '' : `${name}: `) + describeKey(part, depth + 1));
  return isArray(key) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
}
