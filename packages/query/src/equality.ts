import { isObject } from '@mangler/core';
import { ContentMap, isReference, isRegExp, parseExact, standsFor } from '@mangler/core/internal';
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

/** Up to this many objects are each compared with a value, which need not then be read whole. */
const FEW = 8;

export function equals(given: unknown, { contents }: Scope): Predicate {
  const operand = standsFor(given);
  if (isReference(operand) || operand !== operand || typeof operand === 'bigint') {
    return anyElement((value) => contents.areEqual(value, operand));
  }
  const twin = Number.isInteger(operand) ? BigInt(operand as number) : operand;
  const holds: Predicate = (one) => {
    const value = standsFor(one);
    return value === operand || value === twin;
  };
  return (value) =>
    value === operand ||
    (typeof value === 'bigint' ? value === twin : isReference(value) && holdsWithin(value, holds));
}

/** `==` would round a long whole number in text. */
function exact(value: unknown): unknown {
  const number = typeof value === 'string' && parseExact(value);
  return typeof number === 'bigint' ? number : value;
}

export function looselyEquals(given: unknown, scope: Scope): Predicate {
  const operand = standsFor(given);
  if (Object(operand) === operand) return equals(operand, scope);
  return anyElement((one) => {
    const value = standsFor(one);
    return Object(value) !== value && value == operand && exact(value) == exact(operand);
  });
}

/** Values that are told apart as `$eq` does, each with a place counted from 1. */
export interface ValueList {
  size: number;
  readonly add: (item: unknown) => void;
  readonly placeOf: (value: unknown) => number | undefined;
}

export function valueList(scope: Scope): ValueList {
  const places = new ContentMap<number>(undefined, scope.contents);
  const objects: [object: unknown, place: number][] = [];
  const list: ValueList = {
    size: 0,
    add(item) {
      // A listed value is compared, so an operator in it would silently match nothing.
      const operator = isObject(item) && Object.keys(item).find((key) => scope.isOperator(key));
      if (operator) throw badOperand(scope, 'a list of values, with no operator in them', operator);
      places.ensure(item, () => {
        if (isReference(standsFor(item))) objects.push([item, list.size + 1]);
        return ++list.size;
      });
    },
    placeOf: (value) =>
      objects.length <= FEW && isReference(value) && isReference(standsFor(value))
        ? objects.find(([object]) => places.areEqual(value, object))?.[1]
        : places.get(value),
  };
  return list;
}

export function isListed(operand: unknown, scope: Scope): Predicate {
  const { add, placeOf } = valueList(scope);
  const isIn: Predicate = (value) => placeOf(value) !== undefined;
  const checks = [isIn];
  for (const item of listOperand(operand, scope)) {
    if (isRegExp(item)) checks.push(matchesPattern(item));
    else add(item);
  }
  const holds = checks.length > 1 ? anyOf(checks) : isIn;
  // Not `anyElement`, whose one call site sees every operator and so inlines none.
  return (value) => (typeof value === 'object' ? holdsWithin(value, holds) : holds(value));
}
