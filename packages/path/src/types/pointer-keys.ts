// from-pointer.ts, for types.
import type { IsLiteral } from '@mangler/core/internal';

type Unescaped<Key> = Key extends `${infer Head}~${infer Code}${infer Rest}`
  ? `${Head}${Code extends '1' ? '/' : '~'}${Unescaped<Rest>}`
  : Key & string;

type Keys<Text, Read extends string[] = []> = Text extends `${infer Key}/${infer Rest}`
  ? Keys<Rest, [...Read, Unescaped<Key>]>
  : [...Read, Unescaped<Text>];

/** The keys of a JSON Pointer: a tuple, if it is literal and has no percent escapes. */
export type PointerKeys<Pointer extends string> = Pointer extends '' | '#'
  ? []
  : Pointer extends `#${string}%${string}`
    ? string[]
    : [IsLiteral<Pointer>, Pointer] extends [true, `${infer Start}/${infer Text}`]
      ? Start extends '' | '#'
        ? Keys<Text>
        : string[]
      : string[];
