import { nearestHandlers } from '../registry/find-handlers.js';
import { isObject, isReference, prototypeOf } from '../values/kinds.js';
import { ManglerError } from './mangler-error.js';

/**
 * Refuses a promise, a cursor or any other async iterable, which would pass for data with nothing in
 * it. `subject` is as in `extract: the data`. What can also be iterated at once is let through.
 */
export function checkAwaited(subject: string, value: unknown): void {
  if (!isReference(value) || Symbol.iterator in value) return;
  const streams = Symbol.asyncIterator in value;
  // In a plain object, `then` is a key like any other.
  const waits =
    streams || (!isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function');
  if (waits && !nearestHandlers(prototypeOf(value))?.each) {
    const cure = streams ? ', with Array.fromAsync' : '';
    throw new ManglerError(
      'argument',
      `${subject} is a promise or async: await its items first${cure}`,
    );
  }
}
