import { compileAggregate } from '@mangler/aggregate/internal';
import { checkNotAsync, standsFor } from '@mangler/core/internal';
import { hasElement, hasSize, holdsAll } from './array-operators.js';
import { equals, isListed, looselyEquals } from './equality.js';
import { ordered } from './ordering.js';
import { isAbsent, wholeOf } from './reach.js';
import { regex, regexOptions } from './regex.js';
import {
  allOf,
  anyElement,
  anyOf,
  badOperand,
  listOperand,
  not,
  subjectOf,
  type Operator,
  type Predicate,
  type Scope,
} from './scope.js';
import { hasType } from './type-operator.js';

function compileEach(operand: unknown, scope: Scope): Predicate[] {
  return listOperand(operand, scope).map((condition, index) => scope.compile(condition, index));
}

/** As in MongoDB, what excludes `null` excludes a missing value too. */
function excluding(meets: Predicate, hasNull: boolean): Predicate {
  return hasNull ? (value) => !isAbsent(value) && !meets(value) : not(meets);
}

const above: Operator = (operand, scope) => ordered(operand, scope, 1, false);
const atLeast: Operator = (operand, scope) => ordered(operand, scope, 1, true);
const below: Operator = (operand, scope) => ordered(operand, scope, -1, false);
const atMost: Operator = (operand, scope) => ordered(operand, scope, -1, true);

const hasRemainder: Operator = (operand, scope) => {
  const list = listOperand(operand, scope);
  const [divisor, remainder] = list as number[];
  if (list.length !== 2 || !list.every(Number.isInteger) || !divisor) {
    throw badOperand(scope, '[divisor, remainder]: two whole numbers, the first not 0', operand);
  }
  return anyElement((one) => {
    const value = standsFor(one);
    if (typeof value === 'bigint') return Number(value % BigInt(divisor)) === remainder;
    return typeof value === 'number' && Math.trunc(value) % divisor === remainder;
  });
};

const exists: Operator = (operand, scope) => {
  if (operand === true || operand === 1) return not(isAbsent);
  if (operand === false || operand === 0) return isAbsent;
  throw badOperand(scope, 'true or false', operand);
};

const where: Operator = (operand, scope) => {
  if (typeof operand !== 'function') throw badOperand(scope, 'a function', operand);
  const test = checkNotAsync(subjectOf(scope), operand);
  return (value) => !!test(wholeOf(value));
};

const aggregates: Operator = (operand, scope) => {
  const list = listOperand(operand, scope);
  if (list.length !== 2 && list.length !== 3) {
    throw badOperand(scope, '[aggregator, condition] or [aggregator, options, condition]', operand);
  }
  const meets = scope.compile(list.pop(), list.length);
  const aggregate = compileAggregate(subjectOf(scope), list[0], list[1]);
  return (value) => meets(aggregate(wholeOf(value), 'part'));
};

/** Every operator, by its key in a condition. */
export const operators: Readonly<Record<string, Operator>> = {
  $eq: equals,
  '===': equals,
  $ne: (operand, scope) => excluding(equals(operand, scope), operand === null),
  '!==': (operand, scope) => not(equals(operand, scope)),
  '==': looselyEquals,
  '!=': (operand, scope) => not(looselyEquals(operand, scope)),
  $gt: above,
  '>': above,
  $gte: atLeast,
  '>=': atLeast,
  $lt: below,
  '<': below,
  $lte: atMost,
  '<=': atMost,
  $in: isListed,
  $nin: (operand, scope) =>
    excluding(isListed(operand, scope), listOperand(operand, scope).includes(null)),
  $regex: regex,
  $options: regexOptions,
  $mod: hasRemainder,
  $all: holdsAll,
  $size: hasSize,
  $elemMatch: hasElement,
  $exists: exists,
  $type: hasType,
  $where: where,
  $and: (operand, scope) => allOf(compileEach(operand, scope)),
  $or: (operand, scope) => anyOf(compileEach(operand, scope)),
  $nor: (operand, scope) => not(anyOf(compileEach(operand, scope))),
  $not: (operand, scope) => not(scope.compile(operand)),
  $aggregate: aggregates,
};
