import { isArray, isObject } from '@mangler/core';
import { eachElement, isReference, isRegExp } from '@mangler/core/internal';
import { checkListedValue, equals } from './equality.js';
import { isAbsent, Reached, someReached } from './reach.js';
import {
  allOf,
  badOperand,
  holdsWithin,
  listOperand,
  type Predicate,
  type Scope,
} from './scope.js';

/** Whether an array holds all of these primitives, in one pass over it. */
function holdsPrimitives(wanted: ReadonlySet<unknown>): Predicate {
  return (value) => {
    const found = new Set<unknown>();
    return holdsWithin(value, (one) => wanted.has(one) && found.add(one).size === wanted.size);
  };
}

/** The values that a path reached, as one array. */
function asOneArray(value: unknown): unknown {
  if (!(value instanceof Reached)) return value;
  return value.values.flatMap((one) => (isArray(one) ? Object.values(one) : [one]));
}

export function holdsAll(operand: unknown, scope: Scope): Predicate {
  const primitives = new Set<unknown>();
  const checks: Predicate[] = [
    (value) => isArray(value) || (value instanceof Reached && !isAbsent(value)),
  ];
  listOperand(operand, scope).forEach((item, index) => {
    if (isObject(item) && Object.hasOwn(item, '$elemMatch')) {
      const matches = scope.compile(item, index);
      checks.push((value) => matches(asOneArray(value)));
      return;
    }
    checkListedValue(item, scope);
    if (isRegExp(item)) checks.push(scope.compile(item, index));
    else if (isReference(item)) checks.push(equals(item));
    else primitives.add(item);
  });
  if (primitives.size > 0) checks.push(holdsPrimitives(primitives));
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
