/** The built-in aggregators. */
export type AggregatorName =
  | 'sum'
  | '+'
  | 'add'
  | 'mul'
  | '*'
  | 'avg'
  | 'min'
  | '<'
  | 'max'
  | '>'
  | 'cnt'
  | 'count'
  | 'array'
  | '[]'
  | 'median'
  | 'stddev'
  | 'first'
  | 'last'
  | 'distinct';

/** An aggregator as a fold. Each group gets a state of its own. */
export interface AggregatorObject<
  State = unknown,
  Result = unknown,
  Value = unknown,
  Item = unknown,
  Key = unknown,
> {
  start(): State;
  /** Called for every item, missing values too. Returns the next state. */
  add(state: State, value: Value, key: Key, item: Item): State;
  finish(state: State): Result;
}

/** The working object of a function aggregator, one for each group. */
export interface Scratch<Result = unknown> {
  /** How many times the function has been called for this group, this call included. */
  count: number;
  /** What the group's result will be. */
  result: Result | undefined;
}

// Declared as a method so that a function may name the result that it keeps in `scratch`.
interface AggregatorMethod<Result, Value, Key> {
  add(this: void, key: Key, value: Value, scratch: Scratch<Result>): void;
}

/** An aggregator as a function, called for every item, missing values too. */
export type AggregatorFunction<Result = unknown, Value = unknown, Key = unknown> = AggregatorMethod<
  Result,
  Value,
  Key
>['add'];

/** The result of `top`. `aggregate` and `summarize` give it the type of the values that they read. */
export interface TopValues extends Array<unknown> {
  /** Only marks the type; it is never there. */
  readonly '~top'?: never;
}

/** A built-in aggregator's name, or a custom aggregator. */
export type Aggregator<Value = unknown, Item = unknown, Key = unknown, State = unknown> =
  | AggregatorName
  | AggregatorObject<State, unknown, Value, Item, Key>
  | AggregatorFunction<unknown, Value, Key>;
