import type { Captured, OptionOf, Sketched } from '@mangler/core/internal';
import type { Tested } from '@mangler/extract/internal';
import type { CheckedCondition, Condition } from '@mangler/query';

/** Options whose `test` may be a condition, written as `Given`, on a `Value`. */
export type WithCondition<Options, Given = unknown, Value = unknown> = Omit<Options, 'test'> & {
  readonly test?:
    CheckedCondition<Given, Value> | (unknown extends Given ? Condition<Value> : never);
};

/** The options of a search, as a parameter that infers them and checks the condition in `test`. */
export type SearchOptions<Accepted, Value, Where, Sketch, Options, Default = false> = Captured<
  Options,
  Sketched<
    Sketch,
    | NoInfer<WithCondition<Accepted, TestIn<Options>, Tested<Value, Where, Sketch, Default>>>
    | undefined
  >
>;

/** While a callback in the options is being typed, they count as their default, `undefined`. */
type TestIn<Options> = [Options] extends [undefined] ? unknown : OptionOf<Options, 'test'>;

/**
 * The options of a search whose result the caller names. If none is named they take nothing, or this
 * overload would let through the misspelled operators that the other refuses.
 */
export type NamedOptions<Accepted, Result> = [Result] extends [never]
  ? never
  : WithCondition<Accepted, unknown, NoInfer<Result>>;
