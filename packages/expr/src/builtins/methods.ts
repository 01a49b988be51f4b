import { isArray } from '@mangler/core';
import { describe, isRegExp, timeOf } from '@mangler/core/internal';
import { ARRAY_METHODS } from './array-methods.js';
import type { Run } from '../runtime/budget.js';
import { standIn, toNumber, toPrimitive, toText } from '../runtime/convert.js';
import { Fault, type Place } from '../runtime/fault.js';
import { formatDate, toLocaleText } from './locale.js';
import { callBuiltIn, withNumbers, type Method, type MethodTable } from './method.js';
import { OTHER_METHOD_NAMES } from '../syntax/mistakes.js';
import { callStringMethod, REGEX_METHODS, STRING_METHODS } from './string-methods.js';
import { suggest } from '../syntax/suggest.js';

const withDigits: Method<number> = (run, number, args, name) => {
  run.charge(20 + 2 * Math.min(100, Math.abs(toNumber(run, args[0])) || 0));
  return withNumbers(run, number, args, name);
};

const NUMBER_METHODS: MethodTable<number> = {
  toExponential: withDigits,
  toFixed: withDigits,
  toPrecision: withDigits,
};

/** The methods that every value has. */
const COMMON_METHODS: MethodTable<unknown> = {
  toLocaleString: toLocaleText,
  toString: (run: Run, given: unknown, args: readonly unknown[]) => {
    const value = standIn(run, given);
    if (args.length === 0 || !/^(number|bigint)$/.test(typeof value)) return toText(run, value);
    // In base 2 a number can have a thousand digits.
    run.charge(200);
    return withNumbers(run, toPrimitive(run, value), args, 'toString');
  },
};

const callDateMethod: Method<number> = (run, time, args, name) => {
  if (name.startsWith('toLocale')) return formatDate(run, time, args, name);
  run.charge(name.startsWith('to') ? 30 : 8);
  return callBuiltIn(new Date(time), name, []);
};

/** The method of this name for a value of any kind; a `'syntax'` fault if no kind has it. */
export function methodNamed(name: string, allowRegex: boolean, place: Place): Method<unknown> {
  const dateNames = Object.getOwnPropertyNames(Date.prototype).filter((key) =>
    /^get|^to.*(String|JSON)$/.test(key),
  );
  if (!allowRegex && /^(test|match|search)$/.test(name)) {
    throw Fault.syntax(`${name} uses a regular expression, which needs allowRegex`, place).about({
      option: 'allowRegex',
    });
  }
  if (Object.hasOwn(COMMON_METHODS, name)) return COMMON_METHODS[name]!;

  const tables = [STRING_METHODS, ARRAY_METHODS, NUMBER_METHODS, REGEX_METHODS];
  const has = [...tables.map((table) => Object.hasOwn(table, name)), dateNames.includes(name)];
  const [onText, onArray, onNumber, onRegex, onDate] = has;
  if (!has.includes(true)) {
    const problem =
      name === 'length'
        ? 'length is not a method: write it without ()'
        : `There is no method ${describe(name)}: ${suggest(name, [...new Set([...tables.flatMap(Object.keys), ...dateNames])], OTHER_METHOD_NAMES)}`;
    throw Fault.syntax(problem, place);
  }

  return (run, given, args) => {
    const value = standIn(run, given);
    if (onText && typeof value === 'string') return callStringMethod(run, value, args, name);
    if (onArray && isArray(value)) return ARRAY_METHODS[name]!(run, value, args, name);
    if (onNumber && typeof value === 'number') return NUMBER_METHODS[name]!(run, value, args, name);
    if (onRegex && isRegExp(value)) return REGEX_METHODS[name]!(run, value, args, name);
    const time = onDate ? timeOf(value) : undefined;
    if (time !== undefined) return callDateMethod(run, time, args, name);
    const kinds = ['text', 'an array', 'a number', 'a regular expression', 'a Date'];
    const expected = kinds.filter((_, index) => has[index]).join(' or ');
    throw new Fault('argument', `${name} works on ${expected}, not on ${describe(given)}`);
  };
}
