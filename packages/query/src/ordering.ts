import { compareInCondition, standsFor, timeOf } from '@mangler/core/internal';
import { badOperand, holdsWithin, type Predicate, type Scope } from './scope.js';

/** An operator that holds on one side of its operand (1 is above), and perhaps at it. */
export function ordered(given: unknown, scope: Scope, side: 1 | -1, orEqual: boolean): Predicate {
  const operand = standsFor(given);
  if (
    typeof operand === 'symbol' ||
    (Object(operand) === operand && timeOf(operand) === undefined)
  ) {
    throw badOperand(scope, 'a number, a string, a boolean or a Date', operand);
  }
  const holds: Predicate = (value) => {
    const order = compareInCondition(standsFor(value), operand);
    return order === side || (orEqual && order === 0);
  };
  if (typeof operand !== 'number') return (value) => holdsWithin(value, holds);
  return (value) => {
    if (typeof value !== 'number') return holdsWithin(value, holds);
    return (side > 0 ? value > operand : value < operand) || (orEqual && value === operand);
  };
}
