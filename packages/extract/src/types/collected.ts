import type { KindOf, NotAny, Opened, SwitchOf } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import type { FilterSlots, Held } from '@mangler/path/internal';
import type { Match, MayGoThrough, WithElementSlots } from './matches.js';

type Spread<Found, WholeArrays> = WholeArrays extends true ? Found : Opened<Found>;

/** The type of the matches that `collect` hands to `make`. */
export type Collected<Value, Filter, Options = undefined> = Spread<
  Match<Value, Filter, Options>,
  SwitchOf<Options, 'wholeArrays'>
>;

type SlotsAbove<Value, Where, Options> = WithElementSlots<
  FilterSlots<Value, Where, SwitchOf<Options, 'ignoreCase'>, MayGoThrough<Options>>,
  MayGoThrough<Options>
>;

/** Only a container can lie above a match. */
type Containers<Value> = Value extends unknown
  ? KindOf<Value> extends 'leaf'
    ? never
    : Value
  : never;

/** A filter that matches no container in the type may still match one in the data. */
type OrUnknown<Found> = [Found] extends [never] ? unknown : Found | undefined;

/** Tells where a match of `collect` lies. It answers only during the call that it is passed to. */
export interface At<Value = unknown, Options = undefined> {
  /** The name or index of a place. Filters are matched against paths from the root. */
  readonly key: {
    /** That of the place that was matched. For an element of a matched array, the array's. */
    (): string | number;
    /** That of the nearest place that the filter matches, from the match itself upward. */
    (filter: Filter): string | number | undefined;
  };
  /** A container that holds the match. */
  readonly above: {
    /** The nearest that is no array. It may be the root; under nothing but arrays there is none. */
    (): Record<string, unknown> | undefined;
    /** The nearest that the filter matches. */
    <const Where extends Filter>(
      filter: Where,
    ): OrUnknown<Containers<Held<SlotsAbove<Value, Where, Options>>>>;
  };
  /** The value that was searched. */
  readonly root: () => NotAny<Value>;
  /** The path of this very match, which `getPath` reads back. */
  readonly path: () => string;
}
