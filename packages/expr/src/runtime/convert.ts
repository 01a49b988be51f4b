import { isArray, isObject } from '@mangler/core';
import {
  describe,
  isLiteral,
  isReference,
  isRegExp,
  standsFor,
  timeOf,
} from '@mangler/core/internal';
import type { Run } from './budget.js';
import { Fault } from './fault.js';

// JavaScript's conversions, done here because the engine's would call the data's own methods.

export type Primitive = string | number | bigint | boolean | null | undefined;

/** Every value that enters a lambda passes here, so that it never holds a function. */
export function hideFunction(value: unknown): unknown {
  return typeof value === 'function' ? undefined : value;
}

/** What an instance stands for by its `value` handler, paid for. Any other value is itself. */
export function standIn(run: Run, value: unknown): unknown {
  if (!isReference(value) || isLiteral(value) || isArray(value)) return value;
  run.charge(2);
  return standsFor(value);
}

/** The fault for a value that only its own code could convert, where a guess would be wrong. */
export function unconvertible(value: unknown): Fault {
  return new Fault('argument', `Cannot convert ${describe(value)}: use one of its fields`);
}

/** Joins two texts. Engines do that lazily, so adding a little to a long text stays cheap. */
export function joinTexts(run: Run, a: string, b: string): string {
  run.charge(1 + (Math.min(a.length, b.length) >> 3));
  if (a.length + b.length > 500_000_000) throw new Fault('limit', 'This text is too long');
  return a + b;
}

/** As `Array.prototype.join`, with `write` for the elements that are not arrays. */
export function joinArray(
  run: Run,
  array: readonly unknown[],
  separator = ',',
  write: (run: Run, value: unknown) => string = toText,
  ancestors: unknown[] = [],
): string {
  run.chargeDepth(ancestors.length);
  if (ancestors.includes(array)) return '';
  run.charge(array.length * (2 + (separator.length >> 3)));
  ancestors.push(array);
  let text = '';
  for (let index = 0; index < array.length; index++) {
    const item = hideFunction(standIn(run, array[index])) ?? '';
    const part = isArray(item) ? joinArray(run, item, ',', write, ancestors) : write(run, item);
    text = joinTexts(run, index ? text + separator : text, part);
  }
  ancestors.pop();
  return text;
}

function objectText(run: Run, value: object): string {
  if (isArray(value)) return joinArray(run, value);
  if (isObject(value)) return '[object Object]';
  run.charge(30);
  const time = timeOf(value);
  if (time !== undefined) {
    run.checkDateAsText();
    return String(new Date(time));
  }
  if (isRegExp(value)) return String(new RegExp(value));
  const converts = ['toString', 'valueOf', Symbol.toPrimitive, Symbol.toStringTag].some(
    (key) => Reflect.get(value, key) !== Reflect.get({}, key),
  );
  if (converts) throw unconvertible(value);
  return '[object Object]';
}

/** The data's own BigInts can have any size, and their digits take more than linear time. */
export function bigIntSteps(value: bigint): number {
  return Number.isFinite(Number(value)) ? 10 : value.toString(16).length * 8;
}

/** The primitive that stands for a value, paid for. With `numeric`, a Date gives its instant. */
export function toPrimitive(run: Run, value: unknown, numeric = false): Primitive {
  if (isReference(value) && isReference((value = standIn(run, value)))) {
    run.charge(2);
    value = (numeric ? timeOf(value) : undefined) ?? objectText(run, value);
  }
  if (typeof value === 'string') run.chargeText(value);
  else if (typeof value === 'bigint') run.charge(bigIntSteps(value));
  else if (typeof value === 'symbol') throw unconvertible(value);
  return value as Primitive;
}

/** As `String(value)`, paid for. */
export function toText(run: Run, value: unknown): string {
  const primitive = toPrimitive(run, value);
  if (typeof primitive === 'string') return primitive;
  run.charge(typeof primitive === 'bigint' ? 30 : 3);
  return String(primitive);
}

/** As `+value`, paid for. */
export function toNumber(run: Run, value: unknown): number {
  if (typeof value === 'number') return value;
  const primitive = toPrimitive(run, value, true);
  if (typeof primitive === 'bigint') {
    throw new Fault('argument', `Cannot use ${primitive}n here: convert it with Number(…)`);
  }
  return Number(primitive);
}
