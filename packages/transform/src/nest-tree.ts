import { isArray, isObject } from '@mangler/core';
import { checkWritable, defineOwn, getOwn, spellsIndex } from '@mangler/core/internal';
import type { Commit } from './rewrite.js';

/** A container that `inflate` will make, or an existing one that it will add to. */
export class Nest {
  /** What it gains: a value, or a nest still to be made. */
  readonly added: Map<string, unknown> = new Map();
  /** For an existing array, the flat keys that lead to each new index. */
  readonly keysByIndex: Map<string, string[]> = new Map();

  constructor(readonly existing?: object) {}
}

/** The nests for existing containers. An object that two keys share has one. */
export type ExistingNests = Map<object, Nest>;

/** Containers that the plan for another object adds to. A second plan would overwrite it. */
export type Claimed = Set<unknown>;

/**
 * Plans the place of a value, and returns whether there is one: not if it would overwrite another
 * value, or run through one that is no array or plain object.
 */
export function place(
  root: Nest,
  existingNests: ExistingNests,
  claimed: Claimed,
  names: readonly string[],
  key: string,
  value: unknown,
): boolean {
  let nest = root;
  const extended: string[][] = [];
  for (const [at, name] of names.entries()) {
    const { existing, added, keysByIndex } = nest;
    const isLast = at === names.length - 1;
    const isOld = existing !== undefined && Object.hasOwn(existing, name);
    if (isArray(existing) && !isOld) {
      if (!spellsIndex(name) || +name < existing.length) return false;
      extended.push(keysByIndex.get(name) ?? keysByIndex.set(name, []).get(name)!);
    }
    if (!isOld && !added.has(name)) added.set(name, isLast ? value : new Nest());
    else if (isLast) return false;
    if (isLast) break;

    const child = isOld ? getOwn(existing, name) : added.get(name);
    if (child instanceof Nest) nest = child;
    else if ((!isArray(child) && !isObject(child)) || claimed.has(child)) return false;
    else nest = existingNests.get(child) ?? existingNests.set(child, new Nest(child)).get(child)!;
  }
  for (const keys of extended) keys.push(key);
  return true;
}

/** The flat keys that would leave a gap in an existing array. */
export function keysPastGaps({ existing, added, keysByIndex }: Nest): string[] {
  if (!isArray(existing)) return [];
  let end = existing.length;
  while (added.has(`${end}`)) end++;
  return [...keysByIndex].flatMap(([index, keys]) => (+index > end ? keys : []));
}

/** A planned value, with the new containers in it made. */
export function build(planned: unknown): unknown {
  if (!(planned instanceof Nest)) return planned;
  const { added } = planned;
  const isList = [...added.keys()].every((name) => spellsIndex(name) && +name < added.size);
  if (isList) return Array.from(added, (_, index) => build(added.get(`${index}`)));
  const object = {};
  for (const [name, value] of added) defineOwn(object, name, build(value));
  return object;
}

/** Prepares to add to an existing container. */
export function prepareFill({ existing, added }: Nest): Commit {
  for (const name of added.keys()) checkWritable('inflate', existing!, name);
  return () => {
    for (const [name, value] of added) defineOwn(existing!, name, build(value));
  };
}
