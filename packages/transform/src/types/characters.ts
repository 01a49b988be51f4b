type Has<Text extends string, Char extends string> = Text extends `${string}${Char}${string}`
  ? true
  : false;

type Punctuation = ' \t\n\r!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';

/** Roman numerals and circled letters change case, but are not letters. */
type CasedSymbols = 'ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫⅬⅭⅮⅯⒶⒷⒸⒹⒺⒻⒼⒽⒾⒿⓀⓁⓂⓃⓄⓅⓆⓇⓈⓉⓊⓋⓌⓍⓎⓏ';

type Uncased<Char extends string> =
  Has<'0123456789', Char> extends true
    ? 'digit'
    : Has<Punctuation, Char> extends true
      ? 'other'
      : 'unsure';

type Cased<Char extends string> = Char extends '\u0345'
  ? 'unsure'
  : Has<CasedSymbols, Uppercase<Char>> extends true
    ? 'unsure'
    : Char extends Lowercase<Char>
      ? 'lower'
      : Char extends Uppercase<Char>
        ? 'upper'
        : 'unsure';

/**
 * What a character is to the splitter. Types know letters only by their case, so outside ASCII one
 * with no case is `'unsure'`: it may be a letter, a digit, a mark or a space.
 */
export type ClassOf<Char extends string> = [Uppercase<Char>, Lowercase<Char>] extends [Char, Char]
  ? Uncased<Char>
  : Cased<Char>;

/** The classes of all the characters of a name. One of over 200 is too long to follow. */
export type ClassesOf<
  Name,
  Found = never,
  Count extends 0[] = [],
> = Name extends `${infer Char}${infer Rest}`
  ? Count['length'] extends 200
    ? 'unsure'
    : ClassesOf<Rest, Found | ClassOf<Char>, [...Count, 0]>
  : Found;

type HexAsZeros<Text, Done extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? HexAsZeros<Rest, `${Done}${Has<'0123456789abcdefABCDEF', Char> extends true ? '0' : Char}`>
  : Done;

/** Whether a name is a UUID. Only one with enough dashes is read through. */
export type IsUuid<Name> = Name extends `${string}-${string}-${string}-${string}-${string}`
  ? HexAsZeros<Name> extends '00000000-0000-0000-0000-000000000000'
    ? true
    : false
  : false;
