import { compileQuery } from './compile-query.js';
import type { Condition } from './condition-types.js';

/**
 * Whether a value meets a condition. For many values, use `compileQuery` once.
 *
 * @example
 * test({ tags: ['new', 'sale'] }, { tags: 'sale' }); // true
 */
export function test(value: unknown, condition: Condition): boolean {
  return compileQuery(condition)(value);
}
