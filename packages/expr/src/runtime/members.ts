import { get, getGetter, isArray, isObject } from '@mangler/core';
import {
  defineOwn,
  getOwn,
  isReference,
  iterate,
  iteratorOf,
  prototypeOf,
} from '@mangler/core/internal';
import type { Run } from './budget.js';
import { hideFunction, toText } from './convert.js';
import { Fault } from './fault.js';

/** Not far past this V8 ends the process, whatever the budget. */
const MAX_ELEMENTS = 50_000_000;

const HUGE_INDEX = 4_000_000_007;

/** V8 hashes a longer text by its length alone, so that many of them make a table crawl. */
export const LONG_KEY = 16_000;

/** The property key that a value stands for, paid for. */
export function toKey(run: Run, value: unknown): string | number {
  if (typeof value === 'number') {
    // It stays a number, which a `get` handler may tell from its text.
    run.charge(value >>> 0 === value ? 0 : 6);
    return value;
  }
  const key = toText(run, value);
  chargeKey(run, key.length);
  return key;
}

/** Pays for making a property key of a text of this length. */
export function chargeKey(run: Run, length: number): void {
  run.charge(length > LONG_KEY ? length * 8 : 4);
}

function readInstance(run: Run, instance: object, key: string | number): unknown {
  run.charge(8);
  const iterator = iteratorOf(instance);
  if (iterator && !getGetter(instance)) {
    // `get` will go through the entries up to this key, as it must for a Set.
    iterate(iterator, instance, (candidate) => (run.charge(1), candidate !== key));
  }
  const member = get(instance, key);
  // A careless `get` handler would hand out the prototype for `__proto__`, and behind a small Buffer
  // lies a pool with the bytes of others.
  const isHidden =
    member === prototypeOf(instance) ||
    (ArrayBuffer.isView(instance) && member === instance.buffer);
  return isHidden ? undefined : hideFunction(member);
}

/** Reads an own property, a `length`, or what `get` gives for an instance; never a function. */
export function readMember(run: Run, value: unknown, key: string | number): unknown {
  if (typeof value === 'string') {
    if (key === 'length') return value.length;
    run.chargeText(value);
  } else if (!isReference(value)) {
    return undefined;
  } else if (!isArray(value) && !isObject(value)) {
    return readInstance(run, value, key);
  }
  return hideFunction(getOwn(value as object, key));
}

/** Writes an entry of an object that is being built. */
export function writeMember(run: Run, object: object, key: string | number, value: unknown): void {
  const index = typeof key === 'number' ? key : key.length < 5 ? +key : 0;
  if (index > 9 && index < 10_000 && !Object.hasOwn(object, HUGE_INDEX)) {
    // V8 would set aside kilobytes for `{ 1000: 1 }`, unless the object once had a huge index.
    run.charge(12);
    defineOwn(object, HUGE_INDEX, 0);
    Reflect.deleteProperty(object, HUGE_INDEX);
  }
  if (key in Object.prototype) defineOwn(object, key, value);
  else (object as Record<string, unknown>)[key] = value;
}

/** As `Object.keys`. The charge covers a copy of the entries too. */
export function keysOf(run: Run, value: unknown): string[] {
  // What has a length can be huge at little cost, so it pays before it is listed.
  if (typeof value === 'string' || isArray(value) || ArrayBuffer.isView(value)) {
    run.chargeEntries((value as Partial<unknown[]>).length ?? 0);
  }
  const keys = Object.keys(value as object);
  run.chargeEntries(keys.length);
  return keys;
}

/** As `{ ...target, ...source }`, onto `target`. */
export function copyMembers(run: Run, target: object, source: unknown): void {
  for (const key of keysOf(run, source ?? 0)) {
    run.chargeText(key);
    writeMember(run, target, key, hideFunction((source as Record<string, unknown>)[key]));
  }
}

/**
 * Appends elements of an array, holes as holes. A built-in method can safely run on such a copy,
 * which has no class, species or function of the data's.
 */
export function copyElements(
  run: Run,
  source: readonly unknown[],
  target: unknown[] = [],
  from = 0,
  to: number = source.length,
): unknown[] {
  run.charge(Math.max(0, to - from));
  if (target.length + to - from > MAX_ELEMENTS) {
    throw new Fault('limit', `An array in a lambda has at most ${MAX_ELEMENTS} elements`);
  }
  for (let index = from; index < to; index++) {
    const item = source[index];
    if (item !== undefined || index in source) target.push(hideFunction(item));
    else target.length++;
  }
  return target;
}
