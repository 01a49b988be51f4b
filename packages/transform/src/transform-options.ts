import { ManglerError } from '@mangler/core';
import {
  checkOptions,
  describe,
  isRegExp,
  regExpTester,
  RULES,
  type OptionRule,
} from '@mangler/core/internal';
import { filterRule } from '@mangler/path/internal';
import type { FromCase, ToCase } from './case-types.js';
import { respellerFor, type Respeller } from './respell.js';

/** The options of `transform`. */
export interface TransformOptions {
  /** The new spelling. Defaults to `'_'`. */
  readonly to?: ToCase;
  /** How to find the words. Defaults to `'auto'`. */
  readonly from?: FromCase;
  /** Names to leave alone: one, a RegExp, or a list of those. Their values are still respelled. */
  readonly ignore?: string | RegExp | readonly (string | RegExp)[];
  /** With `false`, a digit stays in the word before it and starts none. Defaults to `true`. */
  readonly splitDigits?: boolean;
  /** Which value stays when two keys would become one. Defaults to `'error'`. */
  readonly duplicates?: 'error' | 'first' | 'last';
}

/** Checks the options of `transform`, and any more that the caller has rules for. */
export function readTransformOptions<Options extends TransformOptions>(
  caller: string,
  options: Options | ToCase | undefined,
  moreRules?: Readonly<Record<string, OptionRule>>,
): Partial<Options> & { respell: Respeller } {
  const given = typeof options === 'string' ? ({ to: options } as Options) : options;
  const checked = checkOptions(caller, given, {
    to: RULES.string,
    from: RULES.string,
    ignore: filterRule,
    splitDigits: RULES.boolean,
    duplicates: RULES.oneOf('error', 'first', 'last'),
    ...moreRules,
  });
  const respell = respellerFor(
    caller,
    checked.to ?? '_',
    checked.from ?? 'auto',
    'to',
    checked.splitDigits,
  );
  const ignored = new Set<unknown>([checked.ignore].flat());
  const tests = [...ignored].filter(isRegExp).map(regExpTester);
  return Object.assign(checked, {
    respell: (name: string) =>
      ignored.has(name) || tests.some((test) => test(name)) ? name : respell(name),
  });
}

/** The error for two keys, or paths, that would become one. */
export function collision(
  caller: string,
  first: string,
  second: string,
  name: string,
): ManglerError {
  return new ManglerError(
    'collision',
    `${caller}: ${describe(first)} and ${describe(second)} would both become ${describe(name)}`,
  );
}
