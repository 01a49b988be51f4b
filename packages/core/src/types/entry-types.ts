import type { FieldOf } from './fields.js';
import type { KindOf, NotAny } from './kinds.js';

/** The type of the keys that a collection gives. */
export type EntryKey<Collection> = unknown extends Collection
  ? unknown
  : Collection extends readonly unknown[]
    ? number
    : Collection extends ReadonlyMap<infer Key, unknown>
      ? NotAny<Key>
      : {
          leaf: never;
          array: number;
          iterable: number;
          object: string;
          opaque: unknown;
        }[KindOf<Collection>];

/** The type of the items that a collection gives. An array gives no `undefined`. */
export type EntryItem<Collection> = unknown extends Collection
  ? unknown
  : Collection extends readonly (infer Item)[]
    ? Exclude<ItemNotAny<Item, Collection>, undefined>
    : Collection extends ReadonlyMap<unknown, infer Item>
      ? NotAny<Item>
      : Collection extends string
        ? never
        : Collection extends Iterable<infer Item>
          ? NotAny<Item>
          : ObjectItem<Collection>;

/** Only `any` gives both answers. */
type IsOne<Value> = Value extends 1 ? true : false;

/**
 * `NotAny` stays undecided for a type parameter. This is decided as soon as the collection is known
 * to be an array, so that a caller with a `T[]` gets its own `T` back.
 */
type ItemNotAny<Item, Collection> = IsOne<Item & 1>[] extends (
  Collection extends unknown ? true[] : never
)
  ? Item
  : unknown;

type ObjectItem<Collection> =
  KindOf<Collection> extends 'object'
    ? NotAny<FieldOf<Collection>>
    : KindOf<Collection> extends 'leaf'
      ? never
      : unknown;
