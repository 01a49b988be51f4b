import type { HasOption, KindOf, NotAny, Opened } from '@mangler/core/internal';
import type { NewName, SpellingOf, TableOf } from './naming.js';

/** rekey.ts, for types. An array is not mapped as a tuple is, which would not end on one that holds itself. */
type Rekey<Value, How> = unknown extends Value
  ? unknown
  : Value extends string
    ? NewName<Value, How>
    : Value extends readonly (infer Element)[]
      ? Element[] extends Value
        ? Rekey<Element, How>[]
        : { [At in keyof Value]: Rekey<Value[At], How> }
      : KindOf<Value> extends 'object'
        ? How extends ['unknown']
          ? Record<string, unknown>
          : { [Key in keyof Value as NewName<Key, How>]: Value[Key] }
        : Value;

type RekeyDeeply<Value, How> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Element)[]
    ? Element[] extends Value
      ? RekeyDeeply<Element, How>[]
      : { [At in keyof Value]: RekeyDeeply<Value[At], How> }
    : KindOf<Value> extends 'object'
      ? { [Key in keyof Value as Exclude<NewName<Key, How>, symbol>]: RekeyDeeply<Value[Key], How> }
      : Value;

type RekeyEachWay<Value, How> = How extends unknown ? Rekey<Value, How> : never;

type RekeyDeeplyEachWay<Value, How> = How extends ['unknown'] ? unknown : RekeyDeeply<Value, How>;

/** What `transform` gives. */
export type Transformed<Value, Options = undefined> =
  Opened<Value> | SpellingOf<Options> extends unknown
  ? RekeyEachWay<Value, SpellingOf<Options>>
  : never;

/** What `rename` gives. */
export type Renamed<Value, Names> = Opened<Value> | TableOf<Names> extends unknown
  ? RekeyEachWay<Value, TableOf<Names>>
  : never;

type UnlessSkipped<Value, Options> =
  true extends HasOption<Options, 'skip'>
    ? unknown
    : RekeyDeeplyEachWay<Value, SpellingOf<Options>>;

/** What `transformKeys` gives. `skip` goes by identity, which types cannot see, so it gives `unknown`. */
export type TransformedKeys<Value, Options = undefined> =
  Opened<Value> | SpellingOf<Options> extends unknown
  ? UnlessSkipped<Value, Options>
  : never;

/** What `deflate` and `inflate` give. They change only a plain object, whose new keys depend on its data. */
export type Reshaped<Value> = Value extends unknown
  ? KindOf<Value> extends 'object'
    ? Record<string, unknown>
    : NotAny<Value>
  : never;
