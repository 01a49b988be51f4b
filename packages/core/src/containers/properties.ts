import { prototypeOf } from '../values/kinds.js';

/** Reads an own property. */
export function getOwn(object: object, key: PropertyKey): unknown {
  return Object.hasOwn(object, key) ? (object as Record<PropertyKey, unknown>)[key] : undefined;
}

/** Writes an own property, whatever setters or read-only properties the object inherits. */
export function defineOwn(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** Assigns a property, with `__proto__` as an ordinary key. */
export function setOwn(object: object, key: PropertyKey, value: unknown): void {
  // One that is there already hides the inherited setter, and may be sealed against a new definition.
  if (key === '__proto__' && !Object.hasOwn(object, key)) defineOwn(object, key, value);
  else (object as Record<PropertyKey, unknown>)[key] = value;
}

/**
 * Gives a finished copy the prototype of its original. Doing this last means that no inherited
 * setter runs while the copy is filled.
 */
export function adoptPrototype<T extends object>(copy: T, original: object): T {
  const prototype = prototypeOf(original);
  return prototype === Object.prototype ? copy : (Object.setPrototypeOf(copy, prototype) as T);
}

/** The same text as the engine keeps it for property names, which makes reads and `===` faster. */
export function intern(name: string): string {
  return Object.keys({ __proto__: null, [name]: 0 })[0]!;
}

/**
 * The prototype of the objects on which `for…in` gives only own keys: `Object.prototype`, unless
 * something enumerable was added to it. Asking once for a walk spares it a check for each key.
 */
export function cleanPrototype(): object | undefined {
  return Object.keys(Object.prototype).length === 0 ? Object.prototype : undefined;
}
