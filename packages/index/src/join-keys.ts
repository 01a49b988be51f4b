import { isArray, isObject, ManglerError } from '@mangler/core';
import { checkOptions, describe, standsFor, timeOf, type OptionRule } from '@mangler/core/internal';
import { compileSelector, selectorRule, type Reader } from '@mangler/path/internal';

/** How the two sides of a join give their keys. A key that matches nothing is `undefined`. */
export interface JoinKeys {
  readonly left: Reader;
  readonly right: Reader;
}

const sideRule: OptionRule = [
  'a path, a function or a list of them',
  (value) => (isArray(value) ? value.length > 0 : selectorRule[1](value)),
];

function compileKey(parts: readonly unknown[]): Reader {
  const readers = Array.from(parts, (part): Reader => {
    const read = compileSelector('join: each key in "on"', part);
    return (item, key) => standsFor(read(item, key)) ?? undefined;
  });
  if (readers.length === 1) return readers[0]!;
  return (item, key) => {
    const values = readers.map((read) => read(item, key));
    return values.includes(undefined) ? undefined : values;
  };
}

/** Checks the option `on`. */
export function compileJoinKeys(on: unknown): JoinKeys {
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
  return { left: compileKey(left!), right: compileKey(right!) };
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
