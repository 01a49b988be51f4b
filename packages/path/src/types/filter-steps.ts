// parse-filter.ts, for types.
import type { IsLiteral } from '@mangler/core/internal';
import type { ReadQuoted, ReadSteps, SpellsIndex, Step, Unreadable } from './steps.js';

/** What one step of a filter matches. Each part is a union, and a key needs to meet only one. */
export interface KeyPattern<Names = string, Globs = string, Indexes = string> {
  names: Names;
  /** Names with `?`, as template types. */
  globs: Globs;
  indexes: Indexes;
}

/** `*`: any number of steps. */
export type Repeats = '*';

/** Any one name or index. */
export type AnyKey = KeyPattern<never, string, `${number}`>;

type Space = ' ' | '\t' | '\n' | '\r';

type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

/** Whether the text ends outside all parentheses and quotes. */
type IsClosed<
  Text,
  Open extends 0[] = [],
> = Text extends `${string}${'(' | ')' | '"' | "'"}${string}`
  ? Text extends `[${infer Quote extends '"' | "'"}${infer Inside}`
    ? ReadQuoted<Inside, Quote> extends [string, infer Rest]
      ? IsClosed<Rest, Open>
      : false
    : Text extends `${infer Char}${infer Rest}`
      ? IsClosed<Rest, OpenAfter<Char, Open>>
      : false
  : Open extends []
    ? true
    : false;

type OpenAfter<Char, Open extends 0[]> = Char extends '('
  ? [...Open, 0]
  : [Char, Open] extends [')', [0, ...infer Outer extends 0[]]]
    ? Outer
    : Open;

/** The parts that `|` separates, as a union. */
type SplitAtBars<
  Text,
  Held extends string = '',
  Parts = never,
> = Text extends `${infer Head}|${infer Rest}`
  ? IsClosed<`${Held}${Head}`> extends true
    ? SplitAtBars<Rest, '', Parts | Trim<`${Held}${Head}`>>
    : SplitAtBars<Rest, `${Held}${Head}|`, Parts>
  : Parts | Trim<`${Held}${Text & string}`>;

/** Two `${string}` in a row would need a character between them, so `??` becomes one. */
type Glob<Name> = Name extends `${infer Head}??${infer Rest}`
  ? Glob<`${Head}?${Rest}`>
  : Name extends `${infer Head}?${infer Rest}`
    ? `${Head}${string}${Glob<Rest>}`
    : Name & string;

type IndexAmong<Name> = Name extends unknown
  ? SpellsIndex<Name> extends true
    ? Name
    : never
  : never;

type HasWildcard = `${string}?${string}`;

type ChoicesPattern<Choices> = [Extract<Choices, '' | `${string}${'*' | '|'}${string}`>] extends [
  never,
]
  ? KeyPattern<
      Exclude<Choices, HasWildcard>,
      Glob<Extract<Choices, HasWildcard>>,
      IndexAmong<Choices>
    >
  : Unreadable;

/** `(none)` may be a group of one, or a name that has parentheses. It matches both. */
type NamePattern<Name> = Name extends `(${infer Members})`
  ? Members extends `${string}${'(' | ')'}${string}`
    ? Unreadable
    : ChoicesPattern<SplitAtBars<Members> | (Members extends `${string}|${string}` ? never : Name)>
  : ChoicesPattern<Name>;

type IndexPattern<Index> = Index extends `-${string}`
  ? KeyPattern<never, never, Index>
  : `${number}` extends Index
    ? KeyPattern<never, Index, Index>
    : KeyPattern<Index, never, Index>;

type PatternOf<Written> = Written extends ['each', string]
  ? KeyPattern<never, never, `${number}`>
  : Written extends ['index', infer Index]
    ? IndexPattern<Index>
    : Written extends ['quoted', infer Name]
      ? KeyPattern<Name, never, never>
      : Written extends ['name', infer Name]
        ? Name extends '*'
          ? Repeats
          : NamePattern<Name>
        : Unreadable;

/** A final `*` is one step or more. */
type PatternsOf<Steps extends Step[]> = [
  ...{ [At in keyof Steps]: PatternOf<Steps[At]> },
  ...(Steps extends [...Step[], ['name', '*']] ? [AnyKey] : []),
];

/** Where an alternative starts: anywhere, at the root, or also at the elements of a root array. */
export type Start = 'anywhere' | 'root' | 'documents';

type Alternative<Steps, Anchored> = Steps extends [Step, ...Step[]]
  ? [
      start: Anchored extends false
        ? 'anywhere'
        : Steps[0][0] extends 'name' | 'quoted'
          ? 'documents'
          : 'root',
      patterns: PatternsOf<Steps>,
    ]
  : Unreadable;

type ReadAlternative<Text> = Text extends `^${infer Rest}`
  ? Alternative<ReadSteps<Rest>, true>
  : Alternative<ReadSteps<Text>, false>;

/** How names are compared. Upper case comes last, as at run time. */
export type Folded<Name, IgnoreCase> = IgnoreCase extends true
  ? Uppercase<Lowercase<Name & string>>
  : Name;

type ReadOne<Filter, IgnoreCase> = Filter extends '' | null | undefined
  ? ReadAlternative<'*'>
  : Filter extends string
    ? [IsLiteral<Filter>, IgnoreCase] extends [false, true]
      ? Unreadable
      : ReadAlternative<SplitAtBars<Folded<Filter, IgnoreCase>>>
    : Unreadable;

/** The alternatives of a filter, as a union of `[start, patterns]`. */
export type ReadFilter<Filter, IgnoreCase> = unknown extends Filter
  ? Unreadable
  : ReadOne<Filter extends readonly (infer One)[] ? One : Filter, IgnoreCase>;
