import type { NotAny } from '@mangler/core/internal';
import type { Slot } from '@mangler/path/internal';
import type { Editing, MatchSlots } from './matches.js';

/** Each place must take the result: one that fits `string | number` could put a number for a string. */
type Fits<Result, Slots> =
  Slots extends Slot<infer Place>
    ? unknown extends Place
      ? false
      : [Result] extends [Place]
        ? true
        : false
    : never;

/** What `update` gives: the input's type if every matched place takes the result of `change`. */
export type Updated<Value, Filter, Result, Options = undefined> =
  false extends Fits<NotAny<Result>, MatchSlots<Value, Filter, Options, Editing>>
    ? unknown
    : NotAny<Value>;
