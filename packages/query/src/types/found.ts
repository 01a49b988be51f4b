import type { EntryItem } from '@mangler/core';
import type { KindOf, Narrowed } from '@mangler/core/internal';

/** The type of the items of a collection that meet a condition. Only a type guard narrows it. */
export type Found<Collection, Given = unknown> =
  Narrowed<EntryItem<Collection>, Given> extends unknown
    ? Narrowed<EntryItem<Collection>, Given>
    : never;

/** What `filter` leaves: any key of a plain object may be gone, and any element of a tuple. */
export type Filtered<Value, Given = unknown> = unknown extends Value
  ? unknown
  : Value extends readonly unknown[]
    ? Found<Value, Given>[]
    : KindOf<Value> extends 'object'
      ? string extends keyof Value
        ? Value
        : Partial<Value>
      : Value;
