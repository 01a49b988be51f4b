// words.ts, for types.
import type { ReadSteps, Step } from '@mangler/path/internal';
import type { ClassOf } from './characters.js';

/** The parts of a spelling that joins words by a character. */
export type SeparatedCase<Spelling> = Spelling extends 'snake'
  ? ['lower', '_']
  : Spelling extends 'kebab'
    ? ['lower', '-']
    : Spelling extends `upper${infer Separator}`
      ? ['upper', Separator]
      : Spelling extends `lower${infer Separator}`
        ? ['lower', Separator]
        : ['', Spelling];

type AutoSeparator = '_' | '.' | '-' | ' ' | '\t' | '\n' | '\r';

type Letter = 'lower' | 'upper';

type StartsIn<Text, Case> = Text extends `${infer Char}${string}`
  ? ClassOf<Char> extends Case
    ? true
    : false
  : false;

/** Whether a capital is the last of an acronym in the plural. */
type EndsPlural<Char, Previous, Rest> = [Previous, Rest] extends ['upper', `s${infer After}`]
  ? true extends
      StartsIn<After, 'lower'> | (Char extends 'A' | 'I' ? StartsIn<After, 'upper'> : false)
    ? false
    : true
  : false;

/** `LastCase` is that of the last letter, if only digits have come since. */
type IsCaseChange<Char, Class, Previous, LastCase, Rest> = [Class, LastCase] extends [
  'upper',
  'lower',
]
  ? true
  : [Class, LastCase] extends ['upper', 'upper']
    ? EndsPlural<Char, Previous, Rest> extends true
      ? false
      : StartsIn<Rest, 'lower'>
    : false;

type IsDigitEdge<Class, Previous> = [Class, Previous] extends ['digit', Letter] | [Letter, 'digit']
  ? true
  : false;

type Closed<Words extends string[], Word extends string> = Word extends ''
  ? Words
  : [...Words, Word];

type SplitByCase<
  Text,
  Separator,
  AtDigits,
  Words extends string[] = [],
  Word extends string = '',
  Previous = 'other',
  LastCase = 'other',
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Separator
    ? SplitByCase<Rest, Separator, AtDigits, Closed<Words, Word>>
    : ClassOf<Char> extends infer Class
      ? true extends
          | IsCaseChange<Char, Class, Previous, LastCase, Rest>
          | (AtDigits & IsDigitEdge<Class, Previous>)
        ? SplitByCase<
            Rest,
            Separator,
            AtDigits,
            Closed<Words, Word>,
            Char,
            Class,
            Class extends 'digit' ? LastCase : Class
          >
        : SplitByCase<
            Rest,
            Separator,
            AtDigits,
            Words,
            `${Word}${Char}`,
            Class,
            Class extends 'digit' ? LastCase : Class
          >
      : never
  : Closed<Words, Word>;

type SplitAt<
  Text,
  Separator extends string,
  Words extends string[] = [],
> = Text extends `${infer Word}${Separator}${infer Rest}`
  ? SplitAt<Rest, Separator, [...Words, Word]>
  : [...Words, Text];

type PathWords<Steps> = Steps extends Step[]
  ? {
      [At in keyof Steps]: Steps[At] extends ['each', string]
        ? '[]'
        : Steps[At][1 & keyof Steps[At]];
    }
  : string[];

/** The words of a name. */
export type WordsOf<Name, From, AtDigits> = From extends 'auto'
  ? SplitByCase<
      Name,
      AutoSeparator,
      Name extends `${string}${AutoSeparator}${string}` ? false : AtDigits
    >
  : From extends 'camel' | 'title'
    ? SplitByCase<Name, '_', AtDigits>
    : From extends 'path'
      ? PathWords<ReadSteps<Name>>
      : SplitAt<Name, SeparatedCase<From>[1] & string>;
