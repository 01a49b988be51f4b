import type { NotAny } from '@mangler/core/internal';
import { toPredicate } from './to-predicate.js';
import type { CheckedCondition } from './types/checked-condition.js';

/**
 * Whether a value meets a condition. For many values, use `compileQuery` once.
 *
 * @example
 * test({ tags: ['new', 'sale'] }, { tags: 'sale' }); // true
 */
export function test<Value, const Given>(
  value: Value,
  condition: CheckedCondition<Given, NotAny<Value>>,
): boolean;
export function test(value: unknown, condition: unknown): boolean {
  return toPredicate(condition)(value);
}
