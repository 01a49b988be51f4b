import { isObject } from '@mangler/core';
import { checkAwaited, type NotAny } from '@mangler/core/internal';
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
  // A promise has no fields to test, though a stream has, and either can be asked for its class.
  if (value instanceof Promise && isObject(condition) && !('$type' in condition)) {
    checkAwaited('test: the value', value);
  }
  return toPredicate(condition)(value);
}
