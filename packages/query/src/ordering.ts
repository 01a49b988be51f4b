import { comparePair, ScalarOrder, type OrderKey } from '@mangler/aggregate/internal';
import { isReference, standsFor, timeOf } from '@mangler/core/internal';
import { badOperand, holdsWithin, subjectOf, type Predicate, type Scope } from './scope.js';

const YEAR = /^\d{4}$/;
const DAY = /^\d{4}-\d\d-\d\d$/;

/**
 * Gives -1, 0 or 1 as a value is below, at or above the bound, and `NaN` if the two are in no order.
 * A value on the other side than `side` may get `NaN` too.
 */
function comparerTo(bound: unknown, scope: Scope, side: 1 | -1): (value: unknown) => number {
  const order = new ScalarOrder({
    advise: () =>
      `${subjectOf(scope)} cannot tell: write a function there that makes a number or a Date of the value`,
  });
  const boundKey = order.keyOf(bound);
  const time = timeOf(bound);
  const isWord = boundKey.kind === 'text' && !boundKey.readings;
  const isDay = typeof bound === 'string' && DAY.test(bound) && boundKey.kind === 'moment';

  /** Beside a date, `"2024"` is its first moment, and beside a Date a number is its milliseconds. */
  const beside = (one: unknown, key: OrderKey, other: unknown, otherKey: OrderKey): OrderKey => {
    if (key.kind !== 'number' || (otherKey.readings?.[0] ?? otherKey).kind !== 'moment') return key;
    if (typeof one === 'string') return YEAR.test(one) ? order.keyOf(`${one}-01`) : key;
    return typeof one === 'number' && isReference(other) ? { ...key, kind: 'moment' } : key;
  };

  return (value) => {
    if (value === null || bound === null) return value === bound ? 0 : NaN;
    if (typeof value === 'string' && (isWord || isDay)) {
      // Where letters give the order, they rule a value out without its being read.
      const isBehind = side > 0 ? value < (bound as string) : value > (bound as string);
      if (isBehind && (isWord || DAY.test(value))) return NaN;
    } else if (time !== undefined && isReference(value)) {
      return Math.sign((timeOf(value) ?? NaN) - time);
    }
    const key = order.keyOf(value);
    // Blank text is below every word, and `{ $gt: '' }` asks for any text at all.
    const hasBlank = boundKey.kind === 'missing' || (key.kind === 'missing' && isWord);
    if (hasBlank && typeof value === 'string' && typeof bound === 'string') {
      return value < bound ? -1 : +(value > bound);
    }
    return comparePair(
      order,
      beside(value, key, bound, boundKey),
      beside(bound, boundKey, value, key),
    );
  };
}

/** An operator that holds on one side of its operand (1 is above), and perhaps at it. */
export function ordered(given: unknown, scope: Scope, side: 1 | -1, orEqual: boolean): Predicate {
  const operand = standsFor(given);
  if (
    typeof operand === 'symbol' ||
    (Object(operand) === operand && timeOf(operand) === undefined)
  ) {
    throw badOperand(scope, 'a number, a string, a boolean or a Date', operand);
  }
  let compare: ((value: unknown) => number) | undefined;
  const holds: Predicate = (value) => {
    const order = (compare ??= comparerTo(operand, scope, side))(standsFor(value));
    return order === side || (orEqual && order === 0);
  };
  if (typeof operand !== 'number') return (value) => holdsWithin(value, holds);
  return (value) => {
    if (typeof value !== 'number') return holdsWithin(value, holds);
    return (side > 0 ? value > operand : value < operand) || (orEqual && value === operand);
  };
}
