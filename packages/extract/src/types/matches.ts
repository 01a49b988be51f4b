// `settle` in walk.ts, for types.
import type { HasOption, Narrowed, OpenedDeeply, OptionOf, SwitchOf } from '@mangler/core/internal';
import type { ElementSlots, FilterSlots, Held, Slot } from '@mangler/path/internal';

/** Whether a matched array is put to `test` itself. */
type KeepsArrays<Options> =
  OptionOf<Options, 'method', 'add'> extends 'push'
    ? true
    : | SwitchOf<Options, 'wholeArrays'>
      | ('push' extends OptionOf<Options, 'method', 'add'> ? true : never);

/** A place as `test` meets it: each element of an array, at any depth, is a place of its own. */
type OpenedSlot<Place, Depth extends 0[] = []> =
  Place extends Slot<infer Value>
    ? unknown extends Value
      ? Slot
      : Depth['length'] extends 3
        ? Slot<OpenedDeeply<Value>>
        : | ([Exclude<Value, readonly unknown[]>] extends [never]
              ? never
              : Slot<Exclude<Value, readonly unknown[]>>)
          | (Value extends readonly unknown[]
              ? OpenedSlot<ElementSlots<Value>, [...Depth, 0]>
              : never)
    : never;

type Settled<Slots, HasTest, WholeArrays> = HasTest extends true
  ? WholeArrays extends true
    ? Slots
    : OpenedSlot<Slots>
  : Slots;

export type MayGoThrough<Options> = true extends SwitchOf<Options, 'throughArrays'> ? true : false;

/** How a filter meets arrays. `Default` holds where the option may be left out. */
type Through<Options, Default> =
  MayGoThrough<Options> extends true
    ? true
    : undefined extends OptionOf<Options, 'throughArrays'>
      ? Default
      : false;

/** The `Default` of `update` and `omit`: a name steps through arrays. */
export type Editing = 'names';

/** Some places and, if `Wanted`, those in the arrays that they hold, at any depth. */
export type WithElementSlots<Slots, Wanted, Depth extends 0[] = []> = Wanted extends true
  ? Slots | (Slots extends Slot<infer Value> ? ElementSlotsIn<Value, Depth> : never)
  : Slots;

type ElementSlotsIn<Value, Depth extends 0[]> = Value extends readonly unknown[]
  ? Depth['length'] extends 3
    ? Slot<OpenedDeeply<Value>> | ElementSlots<Value>
    : WithElementSlots<ElementSlots<Value>, true, [...Depth, 0]>
  : never;

/** With `throughArrays` the elements of a matched array match too, if the search gets to them. */
type MatchesElements<Options, HasTest> =
  MayGoThrough<Options> extends true
    ? true extends SwitchOf<Options, 'drilldown'> | HasTest
      ? true
      : false
    : false;

/** The places that a search with these options stops at, before any type guard has its say. */
export type MatchSlots<
  Value,
  Filter,
  Options,
  Default,
  HasTest = HasOption<Options, 'test'>,
> = Settled<
  WithElementSlots<
    FilterSlots<Value, Filter, SwitchOf<Options, 'ignoreCase'>, Through<Options, Default>>,
    MatchesElements<Options, HasTest>
  >,
  HasTest,
  KeepsArrays<Options>
>;

/** A filter that matches nothing in the type may still match in the data. */
type HeldOrUnknown<Slots> = [Held<Slots>] extends [never] ? unknown : Held<Slots>;

/** What `test` receives. Nothing is inferred for `Sketch` when `test` is the only option. */
export type Tested<Value, Filter, Sketch, Default = false> = HeldOrUnknown<
  MatchSlots<Value, Filter, unknown extends Sketch ? undefined : Sketch, Default, true>
>;

type Matched<Value, Filter, Options, Default> = Narrowed<
  HeldOrUnknown<MatchSlots<Value, Filter, Options, Default>>,
  OptionOf<Options, 'test'>
>;

/** The type of the matches of a filter, as `locate` gives them. */
export type Match<Value, Filter, Options = undefined> =
  Matched<Value, Filter, Options, false> extends unknown
    ? Matched<Value, Filter, Options, false>
    : never;

/** The type of the matches that `update` gives to `change`. */
export type Edited<Value, Filter, Options = undefined> =
  Matched<Value, Filter, Options, Editing> extends unknown
    ? Matched<Value, Filter, Options, Editing>
    : never;

/** The options that are assumed when none can be inferred, as only an unannotated `test` can cause. */
export interface OnlyTest {
  readonly test: unknown;
}
