import { compareType, isArray } from '@mangler/core';
import { timeOf } from '@mangler/core/internal';
import { anyElement, anyOf, badOperand, elementsOf, type Predicate, type Scope } from './scope.js';

const TYPE_NAMES = ['string', 'number', 'bigint', 'boolean', 'null', 'array', 'object', 'date'];

function typeName(value: unknown): string {
  if (value === null) return 'null';
  return isArray(value) ? 'array' : timeOf(value) === undefined ? typeof value : 'date';
}

/** Whether MongoDB takes it for the code of a type that is no number, where here it would be a sample. */
function isTypeCode(operand: unknown): boolean {
  return typeof operand === 'number' && /^(?:-1|[2-9]|1[0-57]|127)$/.test(`${operand}`);
}

export function hasType(operand: unknown, scope: Scope): Predicate {
  const types = isArray(operand) ? elementsOf(operand) : [];
  if (types.length === 0) return hasOneType(operand, scope);
  return anyOf(types.map((type) => hasOneType(type, scope)));
}

function hasOneType(operand: unknown, scope: Scope): Predicate {
  if (isTypeCode(operand)) {
    throw badOperand(
      scope,
      `a type's name, such as "number" or "string", and not its code`,
      operand,
    );
  }
  if (typeof operand !== 'string' || !/^\p{Ll}/u.test(operand)) {
    return anyElement((value) => compareType(value, operand));
  }
  const name = operand === 'bool' ? 'boolean' : operand;
  if (!TYPE_NAMES.includes(name)) {
    throw badOperand(scope, `a sample, a class, or one of ${TYPE_NAMES.join(', ')}`, operand);
  }
  return anyElement((value) => typeName(value) === name);
}
