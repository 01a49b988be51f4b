import { expectTypeOf, it } from 'vitest';
import type { Line, Order } from '../../../tooling/config/test-types.js';
import { index, indexMap, join } from './index.js';

declare const lines: readonly Line[];
declare const orders: Order[];

it('indexes the items by name', () => {
  expectTypeOf(index(orders, 'id')).toEqualTypeOf<Record<string, Order>>();
  expectTypeOf(index(lines, ['sku', 'nope'])).toEqualTypeOf<Record<string, Line>>();
  expectTypeOf(index(lines, (at, line) => at.toFixed() + line.sku)).toEqualTypeOf<
    Record<string, Line>
  >();
});

it('keeps the type of the keys in a Map', () => {
  expectTypeOf(indexMap(orders, 'id', { duplicates: 'all' })).toEqualTypeOf<Map<number, Order[]>>();
  expectTypeOf(indexMap(orders, 'buyer.full_name')).toEqualTypeOf<Map<string, Order>>();
  expectTypeOf(indexMap(lines, (line) => line.qty > 1)).toEqualTypeOf<Map<boolean, Line>>();
  expectTypeOf(indexMap(lines, 'nope')).toEqualTypeOf<Map<unknown, Line>>();
  // @ts-expect-error No such choice.
  indexMap(lines, 'sku', { duplicates: 'every' });
});

it('gives joined rows by kind and many', () => {
  const on = { left: 'qty', right: 'id' };
  expectTypeOf(join(lines, orders, { on, as: 'order' })).toEqualTypeOf<
    { sku: string; qty: number; order: Order | undefined }[]
  >();
  expectTypeOf(join(lines, orders, { on, as: 'order', kind: 'inner' })).toEqualTypeOf<
    { sku: string; qty: number; order: Order }[]
  >();
  expectTypeOf(join(lines, orders, { on, as: 'qty', many: true })).toEqualTypeOf<
    { sku: string; qty: Order[] }[]
  >();
  expectTypeOf(join(lines, orders, { on, kind: 'anti' })).toEqualTypeOf<Line[]>();
});

it('types the key function of each side', () => {
  expectTypeOf(
    join(lines, orders, {
      on: { left: (line) => line.qty, right: [(order) => order.id] },
      as: 'order',
    })[0]!.order,
  ).toEqualTypeOf<Order | undefined>();
});

it('knows no column of a row whose new one may have any name', () => {
  expectTypeOf(join(lines, orders, { on: 'id', as: String(1) })[0]!.sku).toBeUnknown();
});

it('refuses a join with no column or an unknown kind', () => {
  // @ts-expect-error Only 'anti' needs no column.
  join(lines, orders, { on: 'id' });
  // @ts-expect-error No such kind.
  join(lines, orders, { on: 'id', as: 'order', kind: 'outer' });
});
