// The grammar of syntax.ts, for types.
import type { IsLiteral } from '@mangler/core/internal';

/** One step, as it was written. An index is kept as text. */
export type Step = [kind: 'name' | 'quoted' | 'index' | 'each', key: string];

/** Stands for text that is malformed, or not known letter by letter. */
export type Unreadable = 'unreadable';

/** Whether a name spells an array index, as `'12'` does and `'012'` does not. */
export type SpellsIndex<Name> = Name extends `-${string}`
  ? false
  : Name extends `${infer Index extends bigint}`
    ? bigint extends Index
      ? false
      : true
    : false;

type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

type LeadingName<Text> = Before<Before<Before<Text, '.'>, '['>, ']'> & string;

// prettier-ignore
interface Escapes {
  '"': '"'; "'": "'"; '\\': '\\'; '/': '/'; b: '\b'; f: '\f'; n: '\n'; r: '\r'; t: '\t';
}

/** The key up to the closing quote, and the text after it. `\u` escapes are not read. */
export type ReadQuoted<
  Text,
  Quote extends string,
  Key extends string = '',
> = Text extends `${infer Head}${Quote}${infer Rest}`
  ? IsLiteral<Head> extends false
    ? Unreadable
    : Head extends `${infer Plain}\\${string}`
      ? Text extends `${Plain}\\${infer Code extends keyof Escapes}${infer After}`
        ? ReadQuoted<After, Quote, `${Key}${Plain}${Escapes[Code]}`>
        : Unreadable
      : [key: `${Key}${Head}`, rest: Rest]
  : Unreadable;

type BracketStep<Key extends string> = Key extends '' | '*'
  ? ['each', '']
  : IsLiteral<Key> extends false
    ? Key extends `${number}`
      ? ['index', Key]
      : Unreadable
    : Key extends `${string}${'.' | '['}${string}`
      ? Unreadable
      : SpellsIndex<Key extends '-0' ? Key : Key extends `-${infer Size}` ? Size : Key> extends true
        ? ['index', Key]
        : ['name', Key];

/** The step after an opening bracket, and the text after it. */
type ReadBrackets<Text> = Text extends `${infer Quote extends '"' | "'"}${infer Inside}`
  ? ReadQuoted<Inside, Quote> extends [infer Key, `]${infer Rest}`]
    ? [['quoted', Key], Rest]
    : Unreadable
  : Text extends `${infer Key}]${infer Rest}`
    ? [BracketStep<Key>, Rest]
    : Unreadable;

type ReadName<Text, Name extends string = LeadingName<Text>> = Name extends ''
  ? Unreadable
  : IsLiteral<Name> extends false
    ? Unreadable
    : Text extends `${Name}${infer Rest}`
      ? [['name', Name], Rest]
      : Unreadable;

type ReadStep<Text, Steps> = Text extends `[${infer Rest}`
  ? ReadBrackets<Rest>
  : Text extends `.${infer Rest}`
    ? ReadName<Rest>
    : Steps extends []
      ? ReadName<Text>
      : Unreadable;

/** The steps of a path or filter. Past 32 of them, it is not read. */
export type ReadSteps<Text, Steps extends Step[] = []> = Text extends ''
  ? Steps
  : Steps['length'] extends 32
    ? Unreadable
    : ReadStep<Text, Steps> extends [infer Next extends Step, infer Rest]
      ? ReadSteps<Rest, [...Steps, Next]>
      : Unreadable;

type KeyStep<Key> = Key extends number
  ? ['index', `${Key}`]
  : Key extends string
    ? IsLiteral<Key> extends true
      ? ['quoted', Key]
      : Unreadable
    : Unreadable;

type WithoutWildcards<Steps> = Steps extends Step[]
  ? [Extract<Steps[number], ['name', '*' | '?']>] extends [never]
    ? Steps
    : Unreadable
  : Unreadable;

/** The steps of a path, given as text or as a list of keys. */
export type StepsOf<Path> = unknown extends Path
  ? Unreadable
  : Path extends string
    ? WithoutWildcards<ReadSteps<Path>>
    : Path extends readonly unknown[]
      ? { -readonly [At in keyof Path]: KeyStep<Path[At]> }
      : Unreadable;
