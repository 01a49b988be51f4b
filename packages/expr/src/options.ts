import { isObject } from '@mangler/core';
import { RULES, type OptionRule } from '@mangler/core/internal';
import { RESERVED } from './syntax/mistakes.js';
import { matchAt, NAME } from './syntax/scanning.js';

/** What a lambda string may do. */
export interface LambdaOptions {
  /** The name of the argument in a lambda that names none. Defaults to `'$'`. */
  readonly selfSymbol?: string;
  /** Functions that a lambda may call by name. Their arguments come from the lambda's author. */
  readonly functions?: Readonly<Record<string, (...args: never[]) => unknown>>;
  /** Allows regular expressions, which can take exponential time. Defaults to `false`. */
  readonly allowRegex?: boolean;
  /** The budget of one run. Defaults to 20,000,000, plus 1,000 or more for each record that it reads. */
  readonly maxSteps?: number;
}

function isName(value: unknown): boolean {
  return typeof value === 'string' && matchAt(NAME, value, 0) === value && !RESERVED.test(value);
}

export const lambdaRules: Readonly<Record<keyof LambdaOptions, OptionRule>> = {
  selfSymbol: ['a name such as "$" or "row"', isName],
  functions: [
    'a plain object of functions, each with a name such as "total"',
    (value) =>
      isObject(value) &&
      Object.entries(value).every(([name, item]) => isName(name) && typeof item === 'function'),
  ],
  allowRegex: RULES.boolean,
  maxSteps: RULES.count,
};
