/** The type of the keys that a collection gives. */
export type EntryKey<Collection> = unknown extends Collection
  ? unknown
  : Collection extends ReadonlyMap<infer Key, unknown>
    ? Key
    : Collection extends string
      ? never
      : Collection extends Iterable<unknown>
        ? number
        : Collection extends object
          ? string
          : never;

/** The type of the items that a collection gives. */
export type EntryItem<Collection> = unknown extends Collection
  ? unknown
  : Collection extends ReadonlyMap<unknown, infer Item>
    ? Item
    : Collection extends string
      ? never
      : Collection extends Iterable<infer Item>
        ? Item
        : Collection extends object
          ? Collection[keyof Collection]
          : never;
