import type { Condition } from './condition-types.js';
import { toPredicate } from './to-predicate.js';
import type { CheckedCondition } from './types/checked-condition.js';

/**
 * Checks a whole condition before any data is read, and returns it as a predicate.
 *
 * @throws ManglerError `'argument'` for an unknown operator or an operand of the wrong kind;
 * `'syntax'` for a malformed path.
 * @example
 * const isAdult = compileQuery({ 'user.age': { $gte: 18 } });
 * isAdult({ user: { age: 30 } }); // true
 */
export function compileQuery<Value = unknown, const Given = Condition<Value>>(
  condition: CheckedCondition<Given, Value>,
): (value: Value) => boolean;
export function compileQuery(condition: unknown): (value: unknown) => boolean {
  return toPredicate(condition, true);
}
