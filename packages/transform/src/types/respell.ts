// respell.ts, for types.
import type { IsLiteral } from '@mangler/core/internal';
import type { ClassesOf, IsUuid } from './characters.js';
import type { SeparatedCase, WordsOf } from './words.js';

type Recased<Word extends string, Casing> = Casing extends 'upper'
  ? Uppercase<Word>
  : Casing extends 'lower'
    ? Lowercase<Word>
    : Casing extends 'capital'
      ? Capitalize<Lowercase<Word>>
      : Word;

type JoinRest<Words, Casing, Separator extends string, Text extends string> = Words extends [
  infer Word extends string,
  ...infer Rest,
]
  ? JoinRest<Rest, Casing, Separator, `${Text}${Separator}${Recased<Word, Casing>}`>
  : Text;

type JoinWith<Words, FirstCasing, Casing, Separator> = Words extends [
  infer First extends string,
  ...infer Rest,
]
  ? JoinRest<Rest, Casing, Separator & string, Recased<First, FirstCasing>>
  : string;

type Join<Words, To> = To extends 'camel' | 'title'
  ? JoinWith<Words, To extends 'camel' ? 'lower' : 'capital', 'capital', ''>
  : JoinWith<Words, SeparatedCase<To>[0], SeparatedCase<To>[0], SeparatedCase<To>[1]>;

/** Underscores at either end stay. To `'auto'` they are also separators, so it gets the whole name. */
type RespellWithin<
  Name,
  To,
  From,
  AtDigits,
  Inner = Name,
  Start extends string = '',
  End extends string = '',
> = Inner extends `_${infer Rest}`
  ? RespellWithin<Name, To, From, AtDigits, Rest, `${Start}_`, End>
  : Inner extends `${infer Rest}_`
    ? RespellWithin<Name, To, From, AtDigits, Rest, Start, `${End}_`>
    : `${Start}${Join<WordsOf<From extends 'auto' ? Name : Inner, From, AtDigits>, To>}${End}`;

/** A name in its new spelling, or `string` where that cannot be told. A UUID stays, as does one with no letter. */
export type Respell<Name extends string, To, From, AtDigits> =
  IsLiteral<Name> extends false
    ? Name extends `${number}`
      ? Name
      : string
    : 'unsure' extends ClassesOf<Name>
      ? string
      : [ClassesOf<Name> & ('lower' | 'upper')] extends [never]
        ? Name
        : IsUuid<Name> extends true
          ? Name
          : RespellWithin<Name, To, From, AtDigits>;
