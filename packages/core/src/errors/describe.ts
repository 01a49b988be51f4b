import { className, hasTag } from '../values/kinds.js';
import { ManglerError } from './mangler-error.js';

/** A value in a few words, for a message. It converts no object, so it runs none of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  const name = className(value);
  return name === 'Object' ? 'an object' : `an instance of ${name}`;
}

/** The error for a value of the wrong kind, as in `join: "as" must be a string, got 5`. */
export function wrongKind(subject: string, expected: string, value: unknown): ManglerError {
  return new ManglerError('argument', `${subject} must be ${expected}, got ${describe(value)}`);
}

/** Refuses anything but a function. */
export function checkFunction(subject: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongKind(subject, 'a function', value);
}

/**
 * Refuses an async function whose result is used, since a promise is truthy and equal to no other.
 * Returns the function to call in its place, which refuses a promise from one that is not marked so.
 */
export function checkNotAsync(subject: string, fn: unknown): (...args: unknown[]) => unknown {
  const refuse = (): never => {
    throw new ManglerError('argument', `${subject} cannot be async: await what it needs first`);
  };
  if (hasTag(fn, 'AsyncFunction')) refuse();
  return (...args) => {
    const result = (fn as (...args: unknown[]) => unknown)(...args);
    return result instanceof Promise ? refuse() : result;
  };
}
