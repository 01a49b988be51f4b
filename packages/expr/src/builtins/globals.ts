import { isArray } from '@mangler/core';
import { describe, isReference, timeOf } from '@mangler/core/internal';
import type { Run } from '../runtime/budget.js';
import { hideFunction, standIn, toNumber, toPrimitive, toText } from '../runtime/convert.js';
import { Fault } from '../runtime/fault.js';
import { parseJson, stringifyJson } from './json.js';
import { copyElements, keysOf, readMember, toKey, writeMember } from '../runtime/members.js';
import { suggest } from '../syntax/suggest.js';

/** A function that a lambda may call. It pays for its work before it does it. */
export type Global = (run: Run, args: readonly unknown[]) => unknown;

/** The functions that a host offers to lambdas, by name. */
export type HostFunctions = Readonly<Record<string, (...args: never[]) => unknown>>;

/** More arguments than this could overflow the stack. */
const MAX_ARGUMENTS = 10_000;

function entriesOf(run: Run, value: unknown, name: string): [string, unknown][] {
  if (value === null || value === undefined) throw Fault.wrongKind(name, 'an object', value);
  return keysOf(run, value).map((key) => {
    run.charge(2);
    return [key, hideFunction((value as Record<string, unknown>)[key])];
  });
}

function dateParts(run: Run, args: readonly unknown[]): [number, number] {
  run.charge(15);
  return args.slice(0, 7).map((arg) => toNumber(run, arg)) as [number, number];
}

function dateText(run: Run, text: string): string {
  run.charge(6 + (text.length >> 3));
  return text;
}

const GLOBALS: Readonly<Record<string, Global>> = {
  Number: (run, args) => (args.length ? Number(toPrimitive(run, args[0], true)) : 0),
  String: (run, args) => (args.length ? toText(run, args[0]) : ''),
  Boolean: (_, [value]) => Boolean(value),
  parseInt: (run, [text, radix]) => parseInt(toText(run, text), toNumber(run, radix)),
  parseFloat: (run, [text]) => parseFloat(toText(run, text)),
  isNaN: (run, [value]) => isNaN(toNumber(run, value)),
  isFinite: (run, [value]) => isFinite(toNumber(run, value)),
  'Number.isFinite': (_, [value]) => Number.isFinite(value),
  'Number.isInteger': (_, [value]) => Number.isInteger(value),
  'Number.isNaN': (_, [value]) => Number.isNaN(value),
  'Array.isArray': (_, [value]) => isArray(value),
  'Object.keys': (run, [value]) => entriesOf(run, value, 'Object.keys').map(([key]) => key),
  'Object.values': (run, [value]) => entriesOf(run, value, 'Object.values').map(([, item]) => item),
  'Object.entries': (run, [value]) => entriesOf(run, value, 'Object.entries'),
  'Object.fromEntries': (run, [entries]) => {
    if (!isArray(entries)) throw Fault.wrongKind('Object.fromEntries', 'an array', entries);
    const object = {};
    for (const entry of copyElements(run, entries)) {
      if (!isReference(entry))
        throw Fault.wrongKind('Object.fromEntries', '[key, value] pairs', entry);
      run.charge(8);
      writeMember(run, object, toKey(run, readMember(run, entry, 0)), readMember(run, entry, 1));
    }
    return object;
  },
  'JSON.parse': parseJson,
  'JSON.stringify': stringifyJson,
  'new Date': (run, args) => {
    if (args.length !== 1) return new Date(...dateParts(run, args));
    const given = standIn(run, args[0]);
    const value = timeOf(given) ?? toPrimitive(run, given);
    return new Date(typeof value === 'string' ? dateText(run, value) : toNumber(run, value));
  },
  'Date.now': () => Date.now(),
  'Date.parse': (run, [text]) => Date.parse(dateText(run, toText(run, text))),
  'Date.UTC': (run, args) => Date.UTC(...dateParts(run, args)),
};

/** Listed, so that a lambda means the same in every runtime. */
const MATH =
  /^Math\.(a?(sin|cos|tan)h?|atan2|abs|cbrt|ceil|clz32|exp(m1)?|floor|f?round|hypot|imul|log(1p|2|10)?|max|min|pow|random|sign|sqrt|trunc|E|LN(2|10)|LOG(2|10)E|PI|SQRT(1_)?2)$/;

/** The function or constant that a name such as `Math.max` stands for. */
export function mathMember(name: string): unknown {
  return MATH.test(name) ? Reflect.get(Math, name.slice(5)) : undefined;
}

function mathFunction(apply: (...numbers: number[]) => number): Global {
  const takesMany = apply === Math.max || apply === Math.min || apply === Math.hypot;
  return (run, args) => {
    const numbers = (takesMany ? args : args.slice(0, apply.length)).map((arg) =>
      toNumber(run, arg),
    );
    return numbers.length > MAX_ARGUMENTS
      ? numbers.reduce((a, b) => apply(a, b))
      : apply(...numbers);
  };
}

/** A promise is truthy and equals nothing, so a lambda would quietly go wrong with it. */
function checkSettled(name: string, result: unknown): void {
  if (!(result instanceof Promise)) return;
  // Nobody else will see how it ends.
  result.catch(() => {});
  throw new Fault('argument', `${name} cannot be async: await its data first, and pass that in`);
}

/** The function of this name. The host's come first, so that ours can be added to later. */
export function globalNamed(name: string, functions: HostFunctions): Global | undefined {
  if (Object.hasOwn(functions, name)) {
    const host = functions[name] as (...args: unknown[]) => unknown;
    return (_, args) => {
      if (args.length > MAX_ARGUMENTS) {
        throw new Fault('limit', `${name} takes at most ${MAX_ARGUMENTS} arguments`);
      }
      const result = host(...args);
      checkSettled(name, result);
      return hideFunction(result);
    };
  }
  const math = mathMember(name);
  if (typeof math === 'function') return mathFunction(math as () => number);
  return Object.hasOwn(GLOBALS, name) ? GLOBALS[name] : undefined;
}

/** The names of the built-in functions and constants. */
export function globalNames(): string[] {
  const math = Object.getOwnPropertyNames(Math).map((key) => `Math.${key}`);
  return [...Object.keys(GLOBALS), ...math.filter(mathMember)];
}

/** The message for a name that is no function. */
export function unknownFunction(name: string, functions: HostFunctions): string {
  const known = [...Object.keys(functions), ...globalNames()];
  const hint = name === 'Date' ? 'write new Date(…)' : suggest(name, known);
  return `There is no function ${describe(name)}: ${hint}`;
}
