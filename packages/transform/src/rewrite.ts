import { ManglerError } from '@mangler/core';
import { checkRemovable, describe, defineOwn } from '@mangler/core/internal';

/**
 * Makes a change that has been checked, and cannot fail. In-place functions prepare all their
 * changes before they make the first, so that a refusal leaves the input as it was.
 */
export type Commit = () => void;

/** Prepares to replace the enumerable entries of an object with these, in this order. */
export function prepareRewrite(
  caller: string,
  object: Record<string, unknown>,
  entries: ReadonlyMap<string, unknown>,
): Commit {
  const keys = Object.keys(object);
  const names = [...entries.keys()];
  let same = 0;
  while (
    same < keys.length &&
    keys[same] === names[same] &&
    Object.is(object[keys[same]!], entries.get(keys[same]!))
  ) {
    same++;
  }
  // A key can only be added at the end, so all from the first change on are taken out and put back.
  const removed = keys.slice(same);
  const added = names.slice(same);
  for (const key of [...removed, ...added]) checkRemovable(caller, object, key);
  if (added.length > 0 && !Object.isExtensible(object)) {
    const message = `${caller}: cannot add ${describe(added[0])} in place, as the object is not extensible; work on a clone`;
    throw new ManglerError('argument', message);
  }
  return () => {
    for (const key of removed.reverse()) delete object[key];
    for (const name of added) defineOwn(object, name, entries.get(name));
  };
}
