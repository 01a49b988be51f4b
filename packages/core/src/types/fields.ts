import type { IsLiteral } from './kinds.js';

type DeclaredName<Key> = Key extends string | number
  ? IsLiteral<Key> extends true
    ? `${Key}`
    : never
  : never;

type SignatureName<Key> = Key extends string | number
  ? IsLiteral<Key> extends true
    ? never
    : `${Key}`
  : never;

/** The compiler works out the keys of a type mapped with `as` anew at each use; those of its copy, once. */
type Copy<Value> = { [Key in keyof Value]: Value[Key] };

/** The keys that a type spells out, as strings. `keyof` loses them beside an index signature. */
export type Declared<Value> = Copy<{ [Key in keyof Value as DeclaredName<Key>]: Value[Key] }>;

/** The index signatures of a type, by string keys. */
export type Signatures<Value> = Copy<{ [Key in keyof Value as SignatureName<Key>]: Value[Key] }>;

/** The type of every value of an object. */
export type FieldOf<Value> = Value extends unknown
  ? Declared<Value>[keyof Declared<Value>] | Signatures<Value>[keyof Signatures<Value>]
  : never;

/** The keys of the index signatures that cover a name. */
export type SignatureFor<
  Value,
  Name,
  Key = keyof Signatures<Value>,
> = Key extends keyof Signatures<Value> ? (Name extends Key ? Key : never) : never;

/** An intersection as one object type, which is how an editor then shows it. */
export type Flat<Value> = Value extends unknown
  ? { -readonly [Key in keyof Value]: Value[Key] }
  : never;

type RequiredKey<Value> = keyof Copy<{
  [Key in keyof Value as Record<never, never> extends Pick<Value, Key> ? never : Key]: 1;
}>;

/** An index signature has to cover the new keys too. */
type Written<Key extends PropertyKey, Extra> =
  IsLiteral<Key> extends false ? FieldOf<Extra> : Key extends keyof Extra ? Extra[Key] : never;

type Kept<Base, Extra> = {
  [Key in keyof Base as Key extends RequiredKey<Extra> ? never : Key]:
    Base[Key] | Written<Key, Extra>;
};

type Added<Base, Extra> = {
  [
    Key in keyof Extra as Exclude<Key, Exclude<keyof Declared<Base>, RequiredKey<Extra>>>
  ]: Extra[Key];
};

/** `{ ...base, ...extra }`. */
export type Overlay<Base, Extra> = Base extends unknown
  ? Extra extends unknown
    ? Flat<Kept<Base, Extra> & Added<Base, Extra>>
    : never
  : never;

/** An object with one key. Of a union it has any one member. */
export type Field<Name extends string, Value> = Name extends unknown ? Record<Name, Value> : never;
