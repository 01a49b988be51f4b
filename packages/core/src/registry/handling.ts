import { isArray, isObject, isReference, ownerOf, prototypeOf } from '../values/kinds.js';

/** How an instance or a constructor is handled: as a fixed kind, or by its prototype. */
export function handlingOf(type: unknown): 'array' | 'object' | object | null {
  if (typeof type !== 'function') {
    if (isArray(type)) return 'array';
    if (isObject(type)) return 'object';
    return isReference(type) ? prototypeOf(type) : null;
  }
  const prototype: unknown = type.prototype;
  if (!isReference(prototype)) return null;
  if (!prototypeOf(prototype) && ownerOf(prototype)?.name === 'Object') return 'object';
  for (let at: object | null = prototype; at; at = prototypeOf(at)) if (isArray(at)) return 'array';
  return prototype;
}
