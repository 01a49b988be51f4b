import { isObject } from '@mangler/core';
import { ContentMap, isEqual, isReference, isRegExp } from '@mangler/core/internal';
import { matchesPattern } from './regex.js';
import {
  anyElement,
  anyOf,
  badOperand,
  holdsWithin,
  listOperand,
  type Predicate,
  type Scope,
} from './scope.js';

export function equals(operand: unknown): Predicate {
  const holds: Predicate = (value) => isEqual(value, operand);
  if (isReference(operand) || operand !== operand) return anyElement(holds);
  return (value) => value === operand || (isReference(value) && holdsWithin(value, holds));
}

export function looselyEquals(operand: unknown): Predicate {
  if (Object(operand) === operand) return equals(operand);
  return anyElement((value) => Object(value) !== value && value == operand);
}

/** A listed value is compared, so an operator in it would silently match nothing. */
export function checkListedValue(item: unknown, scope: Scope): void {
  const operator = isObject(item) && Object.keys(item).find((key) => scope.isOperator(key));
  if (operator) throw badOperand(scope, 'a list of values, with no operator in them', operator);
}

export function isListed(operand: unknown, scope: Scope): Predicate {
  const primitives = new Set<unknown>();
  const others: Predicate[] = [];
  let objects: ContentMap<true> | undefined;
  for (const item of listOperand(operand, scope)) {
    checkListedValue(item, scope);
    if (isRegExp(item)) others.push(matchesPattern(item));
    else if (isReference(item)) (objects ??= new ContentMap()).ensure(item, () => true);
    else primitives.add(item);
  }
  if (objects) others.push((value) => isReference(value) && objects.get(value) === true);
  const holds = anyOf([(value) => primitives.has(value), ...others]);
  const primitivesOnly = others.length === 0;
  return (value) => {
    if (typeof value !== 'object') return primitivesOnly ? primitives.has(value) : holds(value);
    // The data may have changed since the last test.
    objects?.forgetHashes();
    return holdsWithin(value, holds);
  };
}
