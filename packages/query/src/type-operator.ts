import { compareType, isArray } from '@mangler/core';
import { timeOf } from '@mangler/core/internal';
import { anyElement, badOperand, type Predicate, type Scope } from './scope.js';

const TYPE_NAMES = ['string', 'number', 'bigint', 'boolean', 'null', 'array', 'object', 'date'];

function typeName(value: unknown): string {
  if (value === null) return 'null';
  return isArray(value) ? 'array' : timeOf(value) === undefined ? typeof value : 'date';
}

export function hasType(operand: unknown, scope: Scope): Predicate {
  if (typeof operand !== 'string' || !/^\p{Ll}/u.test(operand)) {
    return anyElement((value) => compareType(value, operand));
  }
  const name = operand === 'bool' ? 'boolean' : operand;
  if (!TYPE_NAMES.includes(name)) {
    throw badOperand(scope, `a sample, a class, or one of ${TYPE_NAMES.join(', ')}`, operand);
  }
  return anyElement((value) => typeName(value) === name);
}
