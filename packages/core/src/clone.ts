import { eachSlot, emptyArrayLike } from './containers/arrays.js';
import { checkDepth } from './errors/depth.js';
import { describe } from './errors/describe.js';
import { nearestHandlers, ownHandlers } from './registry/find-handlers.js';
import type { CloneHandler } from './registry/handler-types.js';
import {
  isArray,
  isObject,
  ownerOf,
  prototypeOf,
  timeOf,
  type PlainObject,
} from './values/kinds.js';
import { ManglerError } from './errors/mangler-error.js';
import { setOwn } from './containers/properties.js';
import { setLength } from './containers/shallow-copy.js';

/** Each original with its copy; with `pending` while its handler has not yet made or kept one. */
type Copies = Map<object, unknown>;

const pending = {};

/** The operation whose handler is running, which a call to `clone` from that handler joins. */
let running: { readonly copies: Copies; readonly depth: number } | undefined;

/** The `'object'` preset: the same prototype, and own properties cloned. */
const cloneProperties: CloneHandler = (object, copy, keep) => {
  const result = keep({});
  for (const [key, item] of Object.entries(object as object)) setOwn(result, key, copy(item));
  return Object.setPrototypeOf(result, prototypeOf(object as object)) as unknown;
};

/** The function that copies instances of a prototype, if there is one. */
export function clonerFor(prototype: object): CloneHandler | undefined {
  const handlers = nearestHandlers(prototype);
  if (!handlers) return ownerOf(prototype)?.name === 'Date' ? cloneDate : undefined;
  // A parent's cloner would build the wrong class, unless it says otherwise.
  if (handlers.subclasses !== true && !ownHandlers(prototype)) return undefined;
  const { clone: handler, $constructor } = handlers;
  if (typeof handler === 'function') return handler as CloneHandler;
  if (handler === 'object') return cloneProperties;
  if (handler === true) return (object) => (object as { clone(): unknown }).clone();
  return handler === 'constructor' && typeof $constructor === 'function'
    ? (object) => new ($constructor as new (object: unknown) => unknown)(object)
    : undefined;
}

function cloneDate(date: unknown): unknown {
  const time = timeOf(date);
  return time === undefined ? date : new Date(time);
}

function cloneValue(value: unknown, copies: Copies, depth: number, key?: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const known = copies.get(value);
  if (known === pending) {
    throw new ManglerError(
      'cycle',
      `clone: a cycle runs through ${describe(value)}, whose handler must call keep(result) before it copies children`,
    );
  }
  if (known !== undefined) return known;
  checkDepth(depth, key);
  if (isArray(value)) return cloneArray(value, copies, depth + 1);
  const prototype = prototypeOf(value);
  if (prototype === Object.prototype) return cloneObject(value, copies, depth + 1);
  const cloner = isObject(value) ? cloneProperties : clonerFor(prototype!);
  return cloner ? runCloner(cloner, value, copies, depth + 1) : value;
}

function cloneObject(object: object, copies: Copies, depth: number): object {
  const copy: PlainObject = {};
  copies.set(object, copy);
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    let item = (object as PlainObject)[key];
    if (typeof item === 'object') item = cloneValue(item, copies, depth, key);
    // The store in `setOwn` sees every kind of object and key, which makes it slower than one here.
    if (key === '__proto__') setOwn(copy, key, item);
    else copy[key] = item;
  }
  return copy;
}

function cloneArray(array: unknown[], copies: Copies, depth: number): unknown[] {
  const copy = emptyArrayLike(array);
  copies.set(array, copy);
  eachSlot(array, (index, item) => {
    copy[index] = cloneValue(item, copies, depth, index);
  });
  setLength(copy, array.length);
  return copy;
}

function runCloner(cloner: CloneHandler, object: object, copies: Copies, depth: number): unknown {
  const keep = <Result>(result: Result): Result => {
    copies.set(object, result);
    return result;
  };
  const outer = running;
  running = { copies, depth };
  keep(pending);
  try {
    return keep(cloner(object, (child) => cloneValue(child, copies, depth) as typeof child, keep));
  } finally {
    running = outer;
  }
}

/** Copies an object with a given cloner. In a handler that is one more level, as it takes stack. */
export function cloneWith(cloner: CloneHandler, object: object): unknown {
  const copies = running?.copies ?? new Map<object, unknown>();
  return runCloner(cloner, object, copies, (running?.depth ?? 0) + 1);
}

/**
 * A deep copy. Cycles and shared references keep their shape, and arrays their length and holes.
 * An instance with no `clone` handler is passed by reference. Symbol keys are not copied.
 *
 * Arrays keep their class, and a null prototype stays null. A `clone` handler's own calls take
 * stack at each level, so one with many can overflow it short of the limit.
 *
 * @throws ManglerError `'limit'` for data nested over 1,000 deep.
 * @example
 * const order = { lines: [{ sku: 'a' }] };
 * clone(order).lines === order.lines; // false
 */
export function clone<Value>(value: Value): Value {
  const copies = running?.copies ?? new Map<object, unknown>();
  return cloneValue(value, copies, running?.depth ?? 0) as Value;
}
