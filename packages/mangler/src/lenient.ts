// What programs written for Mangler.js may pass, and the named exports do not accept.
import { isObject } from '@mangler/core';
import type { MatchOptions } from '@mangler/extract';
import { compileQuery, filter } from '@mangler/query';
import { hasChainMark } from './chain-mark.js';

/** The options, with a condition in `test` compiled. */
export function compileTest(options: unknown): MatchOptions | undefined {
  const test = isObject(options) ? options.test : undefined;
  const isCondition = test !== undefined && typeof test !== 'function';
  return (isCondition ? { ...(options as object), test: compileQuery(test) } : options) as
    MatchOptions | undefined;
}

/** As `filter`, but with no condition it removes everything. */
export function filterOrClear(value: unknown, condition?: unknown): unknown {
  return filter(value, condition === undefined ? () => false : condition);
}

/** Lets an in-place function take a chain: it then works on the items, and returns the chain. */
export function onItems<Argument>(
  change: (value: unknown, argument: Argument) => unknown,
): (value: unknown, argument: Argument) => unknown {
  return (value, argument) => {
    if (!hasChainMark(value)) return change(value, argument);
    change(value.items, argument);
    return value;
  };
}
