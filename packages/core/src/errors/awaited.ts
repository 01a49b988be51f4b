import { iteratorOf } from '../each.js';
import { isObject, isReference } from '../values/kinds.js';
import { ManglerError } from './mangler-error.js';

/**
 * Refuses a promise, a cursor or any other async iterable, which would pass for data with nothing in
 * it. `subject` is as in `extract: the data`. What can also be iterated at once is let through.
 */
export function checkAwaited(subject: string, value: unknown): void {
  if (!isReference(value) || Symbol.iterator in value) return;
  const streams = Symbol.asyncIterator in value;
  const waits = streams || typeof (value as PromiseLike<unknown>).then === 'function';
  if (waits && (isObject(value) ? streams : !iteratorOf(value))) {
    const cure = streams ? 'Array.fromAsync(data)' : 'data';
    throw new ManglerError(
      'argument',
      `${subject} is a promise or async: await its items first, as in "await ${cure}"`,
    );
  }
}
