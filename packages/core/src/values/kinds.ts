import { currentRegistry } from '../registry/registry.js';

/** An object whose keys are not known. */
export type PlainObject = Record<string, unknown>;

/** `Object.getPrototypeOf`, without the `any`. */
export const prototypeOf: (value: object) => object | null = Object.getPrototypeOf;

/**
 * Whether the value is an array, of any realm or subclass.
 *
 * @example
 * isArray([]); // true
 * isArray({ length: 0 }); // false
 */
export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

/**
 * Whether the value is a plain object: one with no class behind it, from any realm.
 * The prototype decides, never a `constructor` key in the data.
 *
 * @example
 * isObject(Object.create(null)); // true
 * isObject(new Date()); // false
 */
export function isObject(value: unknown): value is Record<string, unknown> {
  if (!isReference(value) || isArray(value)) return false;
  const prototype = prototypeOf(value);
  return prototype === Object.prototype || hasNoClass(prototype);
}

/** Whether the value is an object of any kind, other than a function. */
export function isReference(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether the value is the commonest kind of plain object, as a literal or JSON makes it. */
export function isLiteral(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null && prototypeOf(value) === Object.prototype;
}

function hasNoClass(prototype: object | null): boolean {
  for (; prototype; prototype = prototypeOf(prototype)) {
    const owner = ownerOf(prototype);
    if (owner) return owner.name === 'Object' && !prototypeOf(prototype);
    // Generators and built-in iterators have a tag but no constructor. An old-style class whose
    // prototype was replaced has neither, and is known only once it is registered.
    if (Object.hasOwn(prototype, Symbol.toStringTag) || currentRegistry()?.has(prototype)) {
      return false;
    }
  }
  return true;
}

/** The class whose prototype this is, if it is one. */
export function ownerOf(prototype: object): (new (...args: never[]) => unknown) | undefined {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof owner === 'function' && owner.prototype === prototype
    ? (owner as new () => unknown)
    : undefined;
}

/** The name of the nearest named class behind an object. */
export function className(value: object): string {
  for (let at = prototypeOf(value); at; at = prototypeOf(at)) {
    const name: unknown = ownerOf(at)?.name || (at as Record<symbol, unknown>)[Symbol.toStringTag];
    if (name && typeof name === 'string') return name;
  }
  return 'Object';
}

/** Whether the value is of this built-in type, in any realm. */
export function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]` && !isObject(value);
}

/** Whether the value is a Map, of any realm or subclass. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || hasTag(value, 'Map');
}

/** Whether the value is a Set, of any realm or subclass. */
export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || hasTag(value, 'Set');
}

/** Whether the value is a RegExp, of any realm or subclass. */
export function isRegExp(value: unknown): value is RegExp {
  return isReference(value) && hasTag(value, 'RegExp');
}

/** Whether the value is an object that `for…of` can read, other than a boxed string. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return (
    isReference(value) &&
    typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function' &&
    !hasTag(value, 'String')
  );
}

/** The instant of a Date of any realm (`NaN` for an invalid one); else `undefined`. */
export function timeOf(value: unknown): number | undefined {
  if (!(value instanceof Date || (isReference(value) && hasTag(value, 'Date')))) return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    // It only inherits from Date, or borrows its tag.
    return undefined;
  }
}
