import { checkDepth } from '../errors/depth.js';
import { describe } from '../errors/describe.js';
import { isArray, isObject, isReference, timeOf } from './kinds.js';
import { ManglerError } from '../errors/mangler-error.js';

const MAX_NAME_PARTS = 5_000_000;

/**
 * The name of a group or of an index entry: `String(value)`, but a Date's is its ISO string, and an
 * object with no text of its own has none. `key` is the item's, for the error.
 */
export function nameOf(value: unknown, caller: string, key: unknown): string {
  return isReference(value) ? nameOfObject(value, caller, key) : String(value);
}

function nameOfObject(root: object, caller: string, key: unknown): string {
  const subject = (): string => `${caller}: the name for item ${describe(key)}`;
  let parts = 0;
  const spell = (value: unknown, depth: number): string => {
    if (isArray(value)) {
      checkDepth(depth, key);
      if ((parts += value.length) > MAX_NAME_PARTS) {
        throw new ManglerError('limit', `${subject()} has over ${MAX_NAME_PARTS} parts`);
      }
      return Array.from(value, (part) => spell(part ?? '', depth + 1)).join();
    }
    const time = timeOf(value);
    if (time !== undefined) return new Date(time).toJSON() ?? 'Invalid Date';
    const name = isObject(value) ? undefined : String(value);
    // Instances with no `toString` of their own would all fall under one name.
    if (name !== undefined && !(isReference(value) && name.startsWith('[object '))) return name;
    throw new ManglerError(
      'argument',
      `${subject()} cannot be made from ${describe(value)}; use one of its fields`,
    );
  };
  return spell(root, 0);
}
