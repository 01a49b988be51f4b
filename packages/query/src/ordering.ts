import { isReference, parseDecimal, timeOf } from '@mangler/core/internal';
import { badOperand, holdsWithin, type Predicate, type Scope } from './scope.js';

const ISO_8601 =
  /^((?:\d{4}|[+-]\d{6})(?:-\d\d(?:-(\d\d))?)?)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;

/** The instant that a value stands for beside a Date, or `NaN`. */
function asInstant(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return timeOf(value) ?? NaN;
  const [text, date, day] = ISO_8601.exec(value) ?? [];
  // `Date.parse` would turn the 30th of February into March.
  return text && (!day || new Date(date!).getUTCDate() === +day) ? Date.parse(text) : NaN;
}

/** The number that a value stands for beside `other`, a number or a BigInt, or `NaN`. */
function asNumeric(value: unknown, other: unknown): number | bigint {
  if (typeof value !== 'string') return isNumeric(value) ? value : NaN;
  return typeof other === 'bigint' && /^\s*[+-]?\d+\s*$/.test(value)
    ? BigInt(value)
    : parseDecimal(value);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function sign<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

/** Below, at or above zero as `a` is to `b`; `NaN` for a pair that is in no order. */
function compare(a: unknown, b: unknown): number {
  if (typeof a === typeof b && (typeof a === 'string' || typeof a === 'boolean')) return sign(a, b);
  if (a === null || b === null) return a === b ? 0 : NaN;
  if (isReference(a) || isReference(b)) return sign(asInstant(a), asInstant(b));
  return isNumeric(a) || isNumeric(b) ? sign(asNumeric(a, b), asNumeric(b, a)) : NaN;
}

/** An operator that holds on one side of its operand (1 is above), and perhaps at it. */
export function ordered(operand: unknown, scope: Scope, side: 1 | -1, orEqual: boolean): Predicate {
  if (
    typeof operand === 'symbol' ||
    (Object(operand) === operand && timeOf(operand) === undefined)
  ) {
    throw badOperand(scope, 'a number, a string, a boolean or a Date', operand);
  }
  const holds: Predicate = (value) => {
    const order = compare(value, operand);
    return order === side || (orEqual && order === 0);
  };
  if (typeof operand !== 'number') return (value) => holdsWithin(value, holds);
  return (value) => {
    if (typeof value !== 'number') return holdsWithin(value, holds);
    return (side > 0 ? value > operand : value < operand) || (orEqual && value === operand);
  };
}
