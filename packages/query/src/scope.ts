import { isArray, type ManglerError } from '@mangler/core';
import { eachSlot, wrongKind, type ContentMap, type PlainObject } from '@mangler/core/internal';
import { Reached, someWithin } from './reach.js';

/** A compiled condition. Below a path, its argument may be a `Reached`. */
export type Predicate = (value: unknown) => boolean;

/** Where in a condition an operand stands. */
export interface Scope {
  /** The keys that lead here, as a path. */
  readonly path: string;
  /** Whether the caller keeps the predicate, as against using it for one pass. */
  readonly lasting: boolean;
  /** Remembers what comparing has learnt of large values, which many items may share. */
  readonly contents: ContentMap<unknown>;
  /** How many `$elemMatch` lie above. */
  readonly elementDepth: number;
  /** Tasks for when the outermost `$elemMatch` has its answer. */
  readonly cleanups: (() => void)[];
  isOperator(key: string): boolean;
  /** Compiles a condition that stands here, or at `key` below. */
  compile(condition: unknown, key?: number, changes?: Partial<Scope>): Predicate;
}

/** Checks an operand and compiles it. `siblings` is the object in which the operator stands. */
export type Operator = (operand: unknown, scope: Scope, siblings: PlainObject) => Predicate;

/** The start of a message about the operand that stands here. */
export function subjectOf(scope: Scope): string {
  return `In the condition, ${scope.path || 'the value'}`;
}

/** The error for an operand of the wrong kind. */
export function badOperand(scope: Scope, expected: string, operand: unknown): ManglerError {
  return wrongKind(subjectOf(scope), expected, operand);
}

/** An operand that must be a list, without holes. */
export function listOperand(operand: unknown, scope: Scope): unknown[] {
  if (!isArray(operand)) throw badOperand(scope, 'a list', operand);
  return elementsOf(operand);
}

/** An array's elements, without its holes and its named properties. */
export function elementsOf(array: readonly unknown[]): unknown[] {
  const elements: unknown[] = [];
  eachSlot(array, (_, element) => elements.push(element));
  return elements;
}

/** Extends a test to arrays: it holds for the array itself, or for any element at any depth. */
export function anyElement(holds: Predicate): Predicate {
  return (value) => (typeof value === 'object' ? holdsWithin(value, holds) : holds(value));
}

/** As {@link anyElement}, for a predicate that deals with primitives itself. */
export function holdsWithin(value: unknown, holds: Predicate): boolean {
  if (value instanceof Reached) {
    return value.values.length > 0 ? someWithin(value.values, holds) : holds(undefined);
  }
  return holds(value) || (isArray(value) && someWithin(value, holds));
}

export function not(predicate: Predicate): Predicate {
  return (value) => !predicate(value);
}

export function allOf(predicates: readonly Predicate[]): Predicate {
  const [first, second] = predicates;
  if (predicates.length === 1) return first!;
  if (predicates.length === 2) return (value) => first!(value) && second!(value);
  return (value) => {
    for (let at = 0; at < predicates.length; at++) if (!predicates[at]!(value)) return false;
    return true;
  };
}

export function anyOf(predicates: readonly Predicate[]): Predicate {
  return (value) => {
    for (let at = 0; at < predicates.length; at++) if (predicates[at]!(value)) return true;
    return false;
  };
}
