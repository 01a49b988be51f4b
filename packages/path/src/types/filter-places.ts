// The filtered walk, for types. It never lists paths: each step maps one union of types to the next.
import type {
  Declared,
  ElementOf,
  IsSame,
  KindOf,
  NotAny,
  OpenedDeeply,
  SignatureFor,
  Signatures,
} from '@mangler/core/internal';
import type { AnyKey, Folded, KeyPattern, ReadFilter, Repeats, Start } from './filter-steps.js';
import type { SpellsIndex } from './steps.js';

/**
 * The type of one place. The box keeps places apart in a union, where `string | number` could be one
 * place that takes either or two that each take one.
 */
export type Slot<Value = unknown> = [Value];

/** The union of what some places hold. */
export type Held<Slots> = Slots extends Slot<infer Value> ? NotAny<Value> : never;

/** An optional key can hold `undefined`, which is a match, unless `exactOptionalPropertyTypes` is on. */
type Present<Fields> = { key: undefined } extends { key?: 1 } ? Fields : Required<Fields>;

type SlotsAt<Fields, Key> = Key extends keyof Fields ? Slot<Fields[Key]> : never;

/** Those of some names that a step matches. */
export type MatchingName<Name, Pattern extends KeyPattern, IgnoreCase> = Name extends unknown
  ? Folded<Name, IgnoreCase> extends Pattern['names'] | Pattern['globs']
    ? Name
    : never
  : never;

/** An index signature matches any name but those that are declared beside it. */
type MatchingSignature<Value, Pattern extends KeyPattern, IgnoreCase> = [
  Pattern['names'] | Pattern['globs'],
] extends [never]
  ? never
  : [Pattern['globs'], IgnoreCase] extends [never, false]
    ? SignatureFor<Value, Exclude<Pattern['names'], keyof Declared<Value>>>
    : keyof Signatures<Value>;

type FieldSlots<Value, Pattern extends KeyPattern, IgnoreCase> =
  | SlotsAt<Present<Declared<Value>>, MatchingName<keyof Declared<Value>, Pattern, IgnoreCase>>
  | SlotsAt<Signatures<Value>, MatchingSignature<Value, Pattern, IgnoreCase>>;

type IsPastEnd<List extends readonly unknown[], Index> = number extends List['length']
  ? false
  : SpellsIndex<Index>;

/** The places of an array, or of a tuple one by one. */
export type ElementSlots<
  List extends readonly unknown[],
  Index = `${number}`,
> = Index extends keyof Declared<List>
  ? Slot<Exclude<Declared<List>[Index], undefined>>
  : IsPastEnd<List, Index> extends true
    ? never
    : Extract<{ [At in keyof List]: Slot<Exclude<List[At], undefined>> }[number], Slot>;

/** These are entered only once registered. Saying that they are adds types, and never loses one. */
type IterableSlots<Value, Pattern extends KeyPattern> =
  Value extends ReadonlyMap<unknown, infer Item>
    ? Slot<Item>
    : Value extends (ReadonlySet<unknown> | ArrayBufferView) & Iterable<infer Item>
      ? [Pattern['indexes']] extends [never]
        ? never
        : Slot<Item>
      : Slot;

/** The places in a value that one step matches. */
type SlotsIn<Value, Pattern extends KeyPattern, IgnoreCase> = Value extends readonly unknown[]
  ? ElementSlots<Value, Pattern['indexes']>
  : KindOf<Value> extends 'object'
    ? FieldSlots<Value, Pattern, IgnoreCase>
    : KindOf<Value> extends 'leaf'
      ? never
      : KindOf<Value> extends 'iterable'
        ? IterableSlots<Value, Pattern>
        : Slot;

/** One that may hold anything is `unknown` at once, which spares a look into all the others. */
type Containers<Value> = Value extends unknown
  ? KindOf<Value> extends 'leaf'
    ? never
    : KindOf<Value> extends 'object' | 'array'
      ? Value
      : unknown extends Held<SlotsIn<Value, AnyKey, false>>
        ? unknown
        : Value
  : never;

type ContainersIn<Value> = Containers<Held<SlotsIn<Value, AnyKey, false>>>;

/**
 * `*`: adds the containers inside until there are no new ones. An `unknown` among them swallows the
 * union, which ends it too. Assignability would end it early, at a child that extends its parent.
 */
type Closure<Seen, Rounds extends 0[] = []> = unknown extends Seen
  ? unknown
  : Rounds['length'] extends 24
    ? unknown
    : Seen | (Seen extends unknown ? ContainersIn<Seen> : never) extends infer Grown
      ? IsSame<Seen, Grown> extends true
        ? Seen
        : Closure<Grown, [...Rounds, 0]>
      : never;

/** With `throughArrays`, a step applies to the elements of arrays too, at any depth. */
type WithElements<Value, Through, Depth extends 0[] = []> = Through extends true
  ? Value extends readonly unknown[] | ReadonlySet<unknown>
    ? Depth['length'] extends 4
      ? Value | OpenedDeeply<Value>
      : Value | WithElements<Held<SlotsIn<Value, AnyKey, false>>, true, [...Depth, 0]>
    : Value
  : Value;

/** The places that one step matches. With `'names'`, it takes no index from the elements. */
type Step<Value, Pattern extends KeyPattern, IgnoreCase, Through> = Through extends 'names'
  ? | SlotsIn<Value, Pattern, IgnoreCase>
    | SlotsIn<Inside<Value>, KeyPattern<Pattern['names'], Pattern['globs'], never>, IgnoreCase>
  : SlotsIn<WithElements<Value, Through>, Pattern, IgnoreCase>;

type Inside<Value> = Value extends readonly unknown[] | ReadonlySet<unknown>
  ? WithElements<Value, true>
  : never;

type Walk<Value, Patterns, IgnoreCase, Through> = unknown extends Value
  ? Slot
  : Patterns extends [Repeats, ...infer Rest]
    ? Walk<Closure<Containers<Value>>, Rest, IgnoreCase, Through>
    : Patterns extends [infer Pattern extends KeyPattern, ...infer Rest]
      ? Rest extends []
        ? Step<Value, Pattern, IgnoreCase, Through>
        : Walk<Held<Step<Value, Pattern, IgnoreCase, Through>>, Rest, IgnoreCase, Through>
      : Slot;

type WalkEach<Root, Alternative, IgnoreCase, Through> = Alternative extends [
  infer From extends Start,
  infer Patterns extends unknown[],
]
  ? From extends 'anywhere'
    ? Walk<Root, [Repeats, ...Patterns], IgnoreCase, Through>
    : Walk<
        Root | (From extends 'documents' ? ElementOf<Root> : never),
        Patterns,
        IgnoreCase,
        Through
      >
  : Slot;

/** Every place in a type that a filter matches, as a union of {@link Slot}s. */
export type FilterSlots<Root, Filter, IgnoreCase, Through = false> = IgnoreCase extends unknown
  ? WalkEach<Root, ReadFilter<Filter, IgnoreCase>, IgnoreCase, Through>
  : never;
