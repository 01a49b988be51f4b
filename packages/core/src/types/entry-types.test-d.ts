import { expectTypeOf, it } from 'vitest';
import { each, type EntryItem, type EntryKey } from '../index.js';

it('knows the keys and items of each kind of collection', () => {
  expectTypeOf<EntryItem<readonly (string | undefined)[]>>().toEqualTypeOf<string>();
  expectTypeOf<EntryItem<{ a: 1; b: 'x'; [Symbol.species]: 2 }>>().toEqualTypeOf<1 | 'x'>();
  expectTypeOf<EntryItem<Record<number, Date>>>().toEqualTypeOf<Date>();
  expectTypeOf<EntryItem<Set<Date>>>().toEqualTypeOf<Date>();
  expectTypeOf<EntryKey<Set<Date>>>().toEqualTypeOf<number>();
  expectTypeOf<EntryKey<Map<Date, 1>>>().toEqualTypeOf<Date>();
  expectTypeOf<EntryKey<Record<number, Date>>>().toEqualTypeOf<string>();
});

it('gives nothing for a leaf', () => {
  expectTypeOf<EntryItem<string | Date | null | (() => 1)>>().toBeNever();
});

it('gives unknown, never any, where the items are not known', () => {
  type Any = ReturnType<typeof JSON.parse>;
  expectTypeOf<EntryItem<Any>>().toBeUnknown();
  expectTypeOf<EntryItem<Any[]>>().toBeUnknown();
  expectTypeOf<EntryItem<Record<string, Any>>>().toBeUnknown();
  expectTypeOf<EntryItem<object>>().toBeUnknown();
});

it('types the callback of each', () => {
  each({ a: 1 }, (key, item) =>
    expectTypeOf([key, item] as const).toEqualTypeOf<readonly [string, number]>(),
  );
});
