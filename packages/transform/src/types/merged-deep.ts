// merge-deep.ts, for types.
import type {
  Declared,
  HasOption,
  IsLiteral,
  IsUnion,
  KindOf,
  OptionOf,
} from '@mangler/core/internal';

/** As `KindOf`, but `{}` is taken for the empty literal that it mostly is. */
type LayerKind<Value> = unknown extends Value
  ? 'opaque'
  : string extends Value
    ? [Value] extends [string]
      ? 'leaf'
      : 'object'
    : KindOf<Value>;

/** What reading a key may give. An index signature does not say that the key is there. */
type At<Value, Key> = Key extends keyof Value
  ? Key extends string | number
    ? `${Key}` extends keyof Declared<Value>
      ? Value[Key]
      : Value[Key] | undefined
    : undefined
  : undefined;

/** The keys of a type, optional where they were. Two of these never contradict each other. */
type Keys<Value> = { -readonly [Key in keyof Value]: unknown };

type OverFields<Earlier, Later, Options, Both = Keys<Earlier> & Keys<Later>> = {
  [Key in keyof Both]: IsLiteral<Key> extends true
    ? Over<At<Earlier, Key>, At<Later, Key>, Options>
    : Exclude<Over<At<Earlier, Key>, At<Later, Key>, Options>, undefined>;
};

type OverObject<Earlier, Later, Options> = Earlier extends unknown
  ? LayerKind<Earlier> extends 'opaque'
    ? unknown
    : LayerKind<Earlier> extends 'object'
      ? OverFields<Earlier, Later, Options>
      : Later
  : never;

type Paired<Earlier, Later, Options> =
  true extends HasOption<Options, 'pairBy'> ? Over<Earlier, Later, Options> : never;

type OverArray<Earlier, Later extends readonly unknown[], Options> = [
  OptionOf<Options, 'arrays', 'replace'>,
  HasOption<Options, 'pairBy'>,
] extends ['replace', false]
  ? Later
  : unknown extends Earlier
    ? unknown[]
    : Earlier extends readonly (infer Element)[]
      ? (Element | Later[number] | Paired<Element, Later[number], Options>)[]
      : Later;

/** One value over another. */
type Over<Earlier, Later, Options> = unknown extends Later
  ? unknown
  : Later extends undefined
    ? Earlier
    : Later extends readonly unknown[]
      ? OverArray<Earlier, Later, Options>
      : LayerKind<Later> extends 'opaque'
        ? unknown
        : LayerKind<Later> extends 'object'
          ? OverObject<Earlier, Later, Options>
          : Later;

/** A layer that is `null` is passed over. */
type AsLayer<Value> = Value extends null ? undefined : Value;

/** A list may be empty. Of several kinds of layer in it, each may overwrite a part of another. */
type OverMany<Earlier, Layer, Options> =
  true extends IsUnion<Exclude<Layer, undefined>>
    ? unknown
    : Earlier | Over<Earlier, Layer, Options>;

type InTurn<Earlier, Values, Options> = Values extends readonly []
  ? Earlier
  : Values extends readonly [infer First, ...infer Rest]
    ? InTurn<Over<Earlier, AsLayer<First>, Options>, Rest, Options>
    : Values extends readonly (infer Layer)[]
      ? OverMany<Earlier, AsLayer<Layer>, Options>
      : unknown;

/** What `mergeDeep` gives. */
export type MergedDeep<Values, Options = undefined> = unknown extends Values
  ? unknown
  : InTurn<undefined, Values, Options>;
