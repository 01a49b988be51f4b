import { isReference, ownerOf, prototypeOf } from '../values/kinds.js';
import { currentRegistry, type StoredHandlers } from './registry.js';

/** The handlers given for exactly this prototype: the registry's, or else those its class carries. */
export function ownHandlers(prototype: object): StoredHandlers | undefined {
  const registered = currentRegistry()?.get(prototype)?.at(-1)?.handlers;
  if (registered) return registered;
  const key = Symbol.for('@mangler/handlers');
  const owner = ownerOf(prototype);
  if (!owner || !Object.hasOwn(owner, key)) return undefined;
  const carried: unknown = Reflect.get(owner, key);
  return isReference(carried) ? { $constructor: owner, ...carried } : undefined;
}

/** The handlers of a prototype, or of its nearest ancestor that has any. */
export function nearestHandlers(prototype: object | null): StoredHandlers | undefined {
  for (; prototype && prototype !== Object.prototype; prototype = prototypeOf(prototype)) {
    const handlers = ownHandlers(prototype);
    if (handlers) return handlers;
  }
  return undefined;
}
