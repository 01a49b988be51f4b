import type { Field, IsLiteral, KindOf, Opened, OptionOf, Overlay } from '@mangler/core/internal';
import type { Match } from './matches.js';

type ByMethod<Found, Method> = unknown extends Method
  ? Found | Opened<Found>
  : Method extends 'push'
    ? Found
    : Opened<Found>;

type WithLabel<Found, Name extends string, Label> = Found extends unknown
  ? KindOf<Found> extends 'object'
    ? Overlay<Found, IsLiteral<Name> extends true ? Field<Name, Label> : Record<string, unknown>>
    : Found
  : never;

/** The options `key` and `prop` write onto each plain object. */
type Labelled<Found, Option, DefaultName extends string, Label> = Option extends false
  ? Found
  : WithLabel<Found, Option extends true ? DefaultName : Option & string, Label>;

type Results<Value, Filter, Options> = Labelled<
  Labelled<
    ByMethod<Match<Value, Filter, Options>, OptionOf<Options, 'method', 'add'>>,
    OptionOf<Options, 'key', false>,
    'key',
    string | number
  >,
  OptionOf<Options, 'prop', false>,
  'prop',
  string
>;

/**
 * The type of what `extract` finds.
 *
 * An optional key adds `undefined`, unless `exactOptionalPropertyTypes` is on. A recursive type has
 * no new containers far down, and so is followed. `skip`, `maxDepth` and `limit` do not narrow the
 * type, and a type guard as `test` does.
 */
export type Extracted<Value, Filter, Options = undefined> =
  Results<Value, Filter, Options> extends unknown ? Results<Value, Filter, Options> : never;
