import type { EntryItem } from '@mangler/core';
import type { OptionOf } from '@mangler/core/internal';
import type { Selected } from '@mangler/path/internal';

type Kept<Item, Duplicates> = unknown extends Duplicates
  ? Item | Item[]
  : Duplicates extends 'all'
    ? Item[]
    : Item;

type MapOf<Collection, Generator, Options> = Options extends unknown
  ? Map<
      Exclude<Selected<EntryItem<Collection>, Generator>, undefined>,
      Kept<EntryItem<Collection>, OptionOf<Options, 'duplicates', 'last'>>
    >
  : never;

/** What `indexMap` gives. */
export type IndexedMap<Collection, Generator, Options = undefined> =
  Selected<EntryItem<Collection>, Generator> | MapOf<Collection, Generator, Options> extends unknown
  ? MapOf<Collection, Generator, Options>
  : never;
