/** A pattern, a predicate, a list that an array must hold, a RegExp, or a value to equal. */
export type Condition = unknown;
