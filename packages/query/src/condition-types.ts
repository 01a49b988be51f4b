import type { Comparand, DeclaredPattern } from './types/checked-condition.js';

/**
 * A pattern, a predicate, a list that an array must hold, a RegExp, or a value to equal. This is for
 * declaring one. Written in a call, a condition is also checked for misspelled operators.
 */
export type Condition<Value = unknown> =
  ((value: Value) => unknown) | Comparand | readonly unknown[] | DeclaredPattern<Value>;
