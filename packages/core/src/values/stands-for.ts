import { wrongKind } from '../errors/describe.js';
import { nearestHandlers } from '../registry/find-handlers.js';
import { className, isArray, isReference, prototypeOf, timeOf } from './kinds.js';

/** What an instance stands for by its `value` handler: a primitive or a Date. Else the value. */
export function standsFor(value: unknown): unknown {
  if (!isReference(value) || isArray(value)) return value;
  const prototype = prototypeOf(value);
  const handler = prototype !== Date.prototype && nearestHandlers(prototype)?.value;
  if (typeof handler !== 'function' && handler !== true) return value;
  const result =
    handler === true
      ? (value as { value(): unknown }).value()
      : (handler as (object: object) => unknown)(value);
  if (Object(result) !== result || timeOf(result) !== undefined) return result;
  throw wrongKind(`The "value" of ${className(value)}`, 'a primitive or a Date', result);
}
