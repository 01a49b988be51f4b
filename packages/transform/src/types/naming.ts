// A naming says how new names are made: `['spelling', to, from, ignored, splitDigits]`,
// `['table', names]`, or `['unknown']` where types cannot follow.
import type { Declared, IsLiteral, IsUnion, OptionOf } from '@mangler/core/internal';
import type { Respell } from './respell.js';

/** Whether a type stands for one string and no other. */
type IsOneName<Name> = [Name] extends [string]
  ? [IsLiteral<Name>, IsUnion<Name>] extends [true, false]
    ? true
    : false
  : false;

type AreKnownNames<Names> =
  true extends IsUnion<Names>
    ? false
    : Names extends readonly unknown[]
      ? number extends Names['length']
        ? false
        : { [At in keyof Names]: IsOneName<Names[At]> }[number]
      : IsOneName<Names>;

/** One naming for each spelling that the options allow. */
type Spellings<To, From, Ignored, AtDigits> = To extends unknown
  ? From extends unknown
    ? AtDigits extends unknown
      ? ['spelling', To, From, Ignored extends readonly (infer Name)[] ? Name : Ignored, AtDigits]
      : never
    : never
  : never;

type SpellingIn<To, From, Ignored, AtDigits> =
  false extends AreKnownNames<Ignored> ? ['unknown'] : Spellings<To, From, Ignored, AtDigits>;

/** The naming of `transform` and `transformKeys`. */
export type SpellingOf<Options> = unknown extends Options
  ? ['unknown']
  : Options extends string
    ? Spellings<Options, 'auto', [], true>
    : SpellingIn<
        OptionOf<Options, 'to', '_'>,
        OptionOf<Options, 'from', 'auto'>,
        OptionOf<Options, 'ignore', []>,
        OptionOf<Options, 'splitDigits', true>
      >;

/** The naming of `rename`. */
export type TableOf<Names> = unknown extends Names
  ? ['unknown']
  : Names extends null | undefined
    ? ['table', Record<never, never>]
    : false extends
          IsLiteral<keyof Names> | { [Name in keyof Names]-?: IsOneName<Names[Name]> }[keyof Names]
      ? [keyof Names] extends [never]
        ? ['table', Names]
        : ['unknown']
      : ['table', Declared<Names>];

/** The new name for a key, or for a string. */
export type NewName<Key, How> = Key extends string | number
  ? How extends ['spelling', infer To, infer From, infer Ignored, infer AtDigits]
    ? Key extends Ignored | number
      ? Key
      : Respell<`${Key}`, To, From, AtDigits>
    : How extends ['table', infer Names]
      ? `${Key}` extends keyof Names
        ? Names[`${Key}`] & string
        : Key
      : string
  : Key;
