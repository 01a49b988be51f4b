import { parseExact } from './decimal.js';
import { parseInstant } from './instant.js';
import { isReference, timeOf } from './kinds.js';

// Each order is relied on by stored programs, so none can stand in for another. They share the
// parts in this folder, and docs/aggregate.md sets them side by side.
//
// - Conditions (`$gt`): `compareInCondition`, here. Most pairs of different types are in no order.
// - `min`, `max` and `top`: `rank`, in aggregate. The values must all be of one type.
// - A pipeline's `sort`: `keyComparator`, in pipeline. By type, with all text by its letters.
// - A lambda's `<`: JavaScript's own, in expr.
// - `sortBy` and reports: `Order`, in aggregate. By kind, with text read for what it spells.

/** The instant that a value counts as beside a Date, or `NaN`. */
function asInstant(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? parseInstant(value) : (timeOf(value) ?? NaN);
}

/** The number that a value counts as beside a number or a BigInt, or `NaN`. */
function asNumeric(value: unknown): number | bigint {
  if (typeof value === 'string') return parseExact(value);
  return typeof value === 'number' || typeof value === 'bigint' ? value : NaN;
}

function sign<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

/** -1, 0 or 1 as `a` is below, at or above `b`; `NaN` for a pair that is in no order. */
export function compareInCondition(a: unknown, b: unknown): number {
  if (typeof a === typeof b && (typeof a === 'string' || typeof a === 'boolean')) return sign(a, b);
  if (a === null || b === null) return a === b ? 0 : NaN;
  if (isReference(a) || isReference(b)) return sign(asInstant(a), asInstant(b));
  return sign(asNumeric(a), asNumeric(b));
}
