import type { Condition } from './condition-types.js';
import { toPredicate } from './to-predicate.js';
import type { CheckedCondition } from './types/checked-condition.js';

/**
 * Checks a whole condition before any data is read, and returns it as a predicate.
 *
 * - `$eq`: `NaN` equals `NaN`, `5n` equals `5`, Dates go by instant, and the order of keys plays no
 *   part. The condition `undefined` matches a missing value, and `[]` an empty array.
 * - `==` is JavaScript's between primitives, but exact for long whole numbers in text.
 * - Order: beside a date, `'2024'` is that year's first moment, and beside a Date a number is
 *   milliseconds. Blank text is below other words. `null` is at `null` for `$gte` and `$lte`. Each
 *   value is compared on its own, so `'4/1/2020'` is refused where the answer depends on which
 *   number is the day.
 * - `$in` and `$all` take RegExps, and `$all` takes `{ $elemMatch }`; any other object in them is a
 *   value. `$all: []` holds for any array, and `$all` for nothing else. A long `$in` costs no more
 *   than a short one.
 * - `$regex` matches a number's digits too. As a string it may have `\A`, `\z`, `\Z` and `\p{…}`.
 * - `$mod` takes `[divisor, remainder]`, for a number's whole part. `$size` takes a condition too.
 * - `$type` takes `'string'`, `'number'`, `'bigint'`, `'boolean'` or `'bool'`, `'null'`, `'array'`,
 *   `'date'`, `'object'`, or a list. Any other operand that is no lower-case word is a sample or a
 *   class, for `compareType`.
 * - Arrays are opened at any depth, and each operator looks on its own; `$elemMatch` asks one
 *   element to meet them all. Through an array, a negation holds if no value meets what it negates,
 *   and functions and `$aggregate` get what `getPath` gives. `length` is the array's own.
 * - An empty `$and` or `$nor` holds. An `async` function is refused.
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
