// What an editor offers. These lists never decide whether a call compiles, nor its result.
import type {
  Callable,
  Declared,
  ElementOf,
  IsLiteral,
  IsUnion,
  KindOf,
} from '@mangler/core/internal';
import type { PathValue } from './path-value.js';

type NameStep<Name extends string> = Name extends `${string}${'"' | '\\'}${string}`
  ? never
  : Name extends '' | '*' | '?' | `${string}${'.' | '[' | ']'}${string}`
    ? `["${Name}"]`
    : `.${Name}`;

type Containers<Value> = Value extends unknown
  ? KindOf<Value> extends 'array' | 'object'
    ? Value
    : never
  : never;

type DataName<Value> = keyof {
  [Name in keyof Declared<Value> as [Declared<Value>[Name]] extends [Callable] ? never : Name]: 1;
};

/** Below a union, such as a syntax tree, or a class, such as the DOM's, paths are too many to list. */
type IsWide<Value> =
  true extends IsUnion<Value> ? true : keyof Declared<Value> extends DataName<Value> ? false : true;

type FieldPaths<Value, Levels, Name = DataName<Value>> = Name extends keyof Declared<Value>
  ? `${NameStep<Name & string>}${'' | PathsBelow<Declared<Value>[Name], Levels>}`
  : never;

type PathsOfEach<Value, Levels, Deeper> = Value extends readonly unknown[]
  ? `${'[]' | '[0]'}${'' | PathsBelow<Exclude<ElementOf<Value>, readonly unknown[]>, Levels>}`
  : FieldPaths<Value, Deeper>;

/** The paths below a value, each with its first dot. `Levels` has one member for each name. */
type PathsBelow<Value, Levels> = Levels extends [0, ...infer Deeper]
  ? PathsOfEach<Containers<Value>, Levels, IsWide<Containers<Value>> extends true ? [] : Deeper>
  : never;

type WithoutDot<Path> = Path extends `.${infer Rest}` ? Rest : Path;

/** The paths of a type, up to three names long. */
type KnownPath<Value> = WithoutDot<PathsBelow<Value, [0, 0, 0]>>;

/** Any string, with the known paths of an item for an editor to offer. */
export type PathInto<Item> = KnownPath<Item> | (string & NonNullable<unknown>);

/** The text before the last dot. */
type ParentOf<Text, Parent extends string = ''> = Text extends `${infer Head}.${infer Rest}`
  ? ParentOf<Rest, Parent extends '' ? Head : `${Parent}.${Head}`>
  : Parent;

type NextPath<Value, Parent extends string> = Parent extends ''
  ? never
  : IsLiteral<Parent> extends true
    ? `${Parent}${PathsBelow<PathValue<Value, Parent>, [0]>}`
    : never;

/** The known paths, and those that go on from what has been typed, however deep that is. */
export type PathAfter<Value, Typed> = Typed extends string
  ? KnownPath<Value> | NextPath<Value, ParentOf<Typed>>
  : never;

/** A path into an item, or a function of it. */
export type Selector<Item, Key> = PathInto<Item> | ((item: Item, key: Key) => unknown);
