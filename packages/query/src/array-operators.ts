import { isArray, isObject } from '@mangler/core';
import { eachElement, isRegExp } from '@mangler/core/internal';
import { valueList } from './equality.js';
import { isAbsent, Reached, someReached } from './reach.js';
import {
  allOf,
  badOperand,
  elementsOf,
  holdsWithin,
  listOperand,
  type Predicate,
  type Scope,
} from './scope.js';

/** The values that a path reached, as one array. */
function asOneArray(value: unknown): unknown {
  if (!(value instanceof Reached)) return value;
  return value.values.flatMap((one) => (isArray(one) ? elementsOf(one) : [one]));
}

export function holdsAll(operand: unknown, scope: Scope): Predicate {
  const wanted = valueList(scope);
  const checks: Predicate[] = [
    (value) => isArray(value) || (value instanceof Reached && !isAbsent(value)),
  ];
  listOperand(operand, scope).forEach((item, index) => {
    if (isObject(item) && Object.hasOwn(item, '$elemMatch')) {
      const matches = scope.compile(item, index);
      checks.push((value) => matches(asOneArray(value)));
    } else if (isRegExp(item)) checks.push(scope.compile(item, index));
    else wanted.add(item);
  });
  if (wanted.size > 0) {
    checks.push((value) => {
      // All that is not wanted has the one place `undefined`.
      const found = new Set<unknown>([undefined]);
      return holdsWithin(value, (one) => found.add(wanted.placeOf(one)).size > wanted.size);
    });
  }
  return allOf(checks);
}

export function hasSize(operand: unknown, scope: Scope): Predicate {
  if (typeof operand !== 'number' && typeof operand !== 'function' && !isObject(operand)) {
    throw badOperand(scope, 'a number, or a condition such as { $gt: 2 }', operand);
  }
  const meets = scope.compile(operand);
  const holds: Predicate = (value) => isArray(value) && meets(value.length);
  return (value) => someReached(value, holds);
}

export function hasElement(operand: unknown, scope: Scope): Predicate {
  const { elementDepth } = scope;
  const cleanups = elementDepth === 0 ? [] : scope.cleanups;
  const meets = scope.compile(operand, undefined, { elementDepth: elementDepth + 1, cleanups });
  const search: Predicate = (value) => {
    let found = false;
    if (isArray(value)) eachElement(value, (_, element) => !(found = meets(element)));
    return found;
  };

  // Nested deeply on shared arrays, the same question would be asked exponentially often.
  if (elementDepth > 1) {
    const answers = new Map<unknown, boolean>();
    cleanups.push(() => answers.clear());
    const recall: Predicate = (value) =>
      answers.get(value) ?? answers.set(value, search(value)).get(value)!;
    return (value) => someReached(value, recall);
  }
  return (value) => {
    try {
      return someReached(value, search);
    } finally {
      if (elementDepth === 0) for (const cleanup of cleanups) cleanup();
    }
  };
}
