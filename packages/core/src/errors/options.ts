import { describe, wrongKind } from './describe.js';
import { isObject } from '../values/kinds.js';
import { ManglerError } from './mangler-error.js';

/** What an option must be: in words, and as a check. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

/** The rules that many options share. */
export const RULES: Readonly<Record<'boolean' | 'string' | 'function' | 'count', OptionRule>> & {
  /** For an option that takes one of a few words. */
  readonly oneOf: (...words: string[]) => OptionRule;
} = {
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  string: ['a string', (value) => typeof value === 'string'],
  function: ['a function', (value) => typeof value === 'function'],
  count: [
    'a whole number, 0 or more',
    (value) => typeof value === 'number' && value >= 0 && value === Math.floor(value),
  ],
  oneOf: (...words) => [
    words.map(describe).join(' or '),
    (value) => words.includes(value as string),
  ],
};

/** Refuses a value that breaks a rule. */
export function checkRule(subject: string, value: unknown, [expected, accepts]: OptionRule): void {
  if (!accepts(value)) throw wrongKind(subject, expected, value);
}

/**
 * Checks options against the rules for each known name, and returns a copy with no prototype, so
 * that nothing added to `Object.prototype` reads as an option. `null` and `undefined` are options
 * not given.
 */
export function checkOptions<Options extends object>(
  caller: string,
  options: Options | null | undefined,
  rules: Readonly<Record<string, OptionRule>>,
): Partial<Options> {
  const checked = Object.create(null) as Record<string, unknown>;
  if (options === undefined || options === null) return checked as Partial<Options>;
  if (!isObject(options)) throw wrongKind(`${caller}: the options`, 'a plain object', options);
  for (const name in options) {
    if (name in Object.prototype && !Object.hasOwn(options, name)) continue;
    if (!Object.hasOwn(rules, name)) {
      throw new ManglerError(
        'argument',
        `${caller}: unknown option ${describe(name)}; the options are ${Object.keys(rules).join(', ')}`,
      );
    }
    const value = options[name];
    if (value === undefined || value === null) continue;
    const [expected, accepts] = rules[name]!;
    if (!accepts(value)) {
      const fault = ` must be ${expected}, got ${describe(value)}`;
      throw new ManglerError('argument', `${caller}: the option "${name}"${fault}`, {
        option: name,
        parts: [{ option: name }, fault],
      });
    }
    checked[name] = value;
  }
  return checked as Partial<Options>;
}
