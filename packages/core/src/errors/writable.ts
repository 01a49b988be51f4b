import { describe } from './describe.js';
import { prototypeOf } from '../values/kinds.js';
import { ManglerError } from './mangler-error.js';

// An in-place function checks every write before it makes the first, so a refusal changes nothing.

function refuse(caller: string, verb: string, key: PropertyKey): never {
  throw new ManglerError(
    'argument',
    `${caller}: cannot ${verb} ${describe(key)} in place, as it is frozen, sealed or read-only; work on a clone`,
  );
}

/** Refuses a property that `setOwn` could not write. */
export function checkWritable(caller: string, object: object, key: PropertyKey): void {
  for (let at: object | null = object; at; at = key === '__proto__' ? null : prototypeOf(at)) {
    const property = Object.getOwnPropertyDescriptor(at, key);
    if (!property) continue;
    if (property.set || (property.writable && at === object)) return;
    if (!property.writable) refuse(caller, 'write', key);
    break;
  }
  if (!Object.isExtensible(object)) refuse(caller, 'add', key);
}

/** Refuses a property that could not be deleted. */
export function checkRemovable(caller: string, object: object, key: PropertyKey): void {
  if (Object.getOwnPropertyDescriptor(object, key)?.configurable === false) {
    refuse(caller, 'remove', key);
  }
}
