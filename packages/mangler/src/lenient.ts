// What programs written for Mangler.js may pass, and the named exports do not accept.
import { isObject } from '@mangler/core';
import { compileQuery, filter, type Condition } from '@mangler/query';
import { isMangler } from './is-mangler.js';

/** Options whose `test` may be a condition. */
export type WithCondition<Options> = Omit<Options, 'test'> & { readonly test?: Condition };

/** The options, with a condition in `test` compiled. */
export function compileTest<Options>(
  options: WithCondition<Options> | undefined,
): Options | undefined {
  const test = isObject(options) ? options.test : undefined;
  const isCondition = test !== undefined && typeof test !== 'function';
  return (isCondition ? { ...options, test: compileQuery(test) } : options) as Options | undefined;
}

/** As `filter`, but with no condition it removes everything. */
export function filterOrClear<Value>(value: Value, condition?: Condition): Value {
  return filter(value, condition === undefined ? () => false : condition);
}

/** Lets an in-place function take a chain: it then works on the items, and returns the chain. */
export function onItems<Argument>(
  change: (value: unknown, argument: Argument) => unknown,
): (value: unknown, argument: Argument) => unknown {
  return (value, argument) => {
    if (!isMangler(value)) return change(value, argument);
    change(value.items, argument);
    return value;
  };
}
