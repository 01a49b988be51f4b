import { checkDepth } from '../errors/depth.js';
import { describe } from '../errors/describe.js';
import { isArray, isObject, isReference, timeOf } from './kinds.js';
import { ManglerError } from '../errors/mangler-error.js';
import { standsFor } from './stands-for.js';

const MAX_NAME_PARTS = 5_000_000;

/** A little under the longest string that V8 can make. */
const MAX_NAME_LENGTH = 500_000_000;

/**
 * The name of a group or of an index entry: `String(value)`, but a Date's is its ISO string, an
 * instance has that of what it stands for, and an object with no text of its own has none. `key` is
 * the item's, for the error.
 */
export function nameOf(value: unknown, caller: string, key: unknown, delimiter = ','): string {
  return isReference(value) ? nameOfObject(value, caller, key, delimiter) : String(value);
}

function nameOfObject(root: object, caller: string, key: unknown, delimiter: string): string {
  const subject = (): string => `${caller}: the name for item ${describe(key)}`;
  let parts = 0;
  let length = 0;
  const spell = (value: unknown, depth: number): string => {
    if (isArray(value)) {
      checkDepth(depth, key);
      parts += value.length;
      length += value.length * delimiter.length;
      const names =
        parts <= MAX_NAME_PARTS &&
        Array.from(value, (part) => spell(standsFor(part) ?? '', depth + 1));
      if (names && length <= MAX_NAME_LENGTH) return names.join(delimiter);
      const excess = names ? `${MAX_NAME_LENGTH} characters` : `${MAX_NAME_PARTS} parts`;
      throw new ManglerError('limit', `${subject()} has over ${excess}`);
    }
    const time = timeOf(value);
    const name =
      time === undefined
        ? !isObject(value) && String(value)
        : (new Date(time).toJSON() ?? 'Invalid Date');
    // Instances with no `toString` of their own would all fall under one name.
    if (name === false || (isReference(value) && name.startsWith('[object '))) {
      throw new ManglerError(
        'argument',
        `${subject()} cannot be made from ${describe(value)}; use one of its fields`,
      );
    }
    length += name.length;
    return name;
  };
  return spell(standsFor(root), 0);
}

/**
 * Refuses what a key-first function named, if it has one parameter and found nothing in any key: it
 * was written for the item. A collection with the key `'undefined'` may rightly get that name.
 */
export function checkNamer(
  caller: string,
  namer: unknown,
  named: object,
  collection: unknown,
): void {
  if (
    typeof namer === 'function' &&
    namer.length === 1 &&
    'undefined' in named &&
    Object.keys(named).length === 1 &&
    !('undefined' in Object(collection))
  ) {
    const message = `${caller}: the function gave undefined for every item; write (key, item) => …`;
    throw new ManglerError('argument', message);
  }
}
