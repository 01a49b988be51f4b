/* eslint-disable @typescript-eslint/no-unnecessary-type-assertion -- They set what is inferred. */
import { expectTypeOf, it } from 'vitest';
import type { Line, Shop } from '../../../tooling/config/test-types.js';
import { omit, update, type Place } from './index.js';

declare const shop: Shop;

it('gives change the match and its place', () => {
  update(shop, 'lines', (list, place) =>
    expectTypeOf([list, place] as const).toEqualTypeOf<readonly [Line[], Place]>(),
  );
  update(shop, 'lines', (list) => expectTypeOf(list).toEqualTypeOf<Line[]>(), { maxDepth: 3 });
  update(shop, 'lines', (list) => expectTypeOf(list).toEqualTypeOf<Line[]>(), undefined);
  update(shop, 'lines', (line) => expectTypeOf(line).toEqualTypeOf<Line>(), {
    test: (line) => line.qty,
  });
  update(shop, 'lines', (list) => expectTypeOf(list).toEqualTypeOf<Line[]>(), {
    test: (list) => list.length,
    wholeArrays: true,
  });
});

it("keeps the input's type where change keeps the match's", () => {
  expectTypeOf(update(shop, 'qty', (qty) => qty + 1)).toEqualTypeOf<typeof shop>();
  expectTypeOf(update(shop, 'buyer', () => null)).toEqualTypeOf<typeof shop>();
  expectTypeOf(
    update(shop, 'lines', (line) => ({ ...line, qty: 0 }), { test: (line) => line.qty }),
  ).toEqualTypeOf<typeof shop>();
  const job = {} as { state: 'open' | 'done' };
  expectTypeOf(update(job, 'state', () => 'done')).toEqualTypeOf<typeof job>();
});

it('gives unknown where a place may get a value that it cannot hold', () => {
  expectTypeOf(update(shop, 'qty', String)).toBeUnknown();
  expectTypeOf(update(shop, 'qty', () => {})).toBeUnknown();
  expectTypeOf(update(shop, 'sku|qty', () => 0)).toBeUnknown();
  expectTypeOf(update(shop, /qty/, () => 0)).toBeUnknown();
  expectTypeOf(update(JSON.parse(''), 'qty', () => 0)).toBeUnknown();
});

it('takes out of the type the keys that omit is certain to remove', () => {
  expectTypeOf(omit(shop, 'qty|buyer').open_orders).toEqualTypeOf<
    { id: number; lines: { sku: string }[] }[]
  >();
  expectTypeOf(omit({ a: 1, TOKEN: '' }, 'token', { ignoreCase: true })).toEqualTypeOf<{
    a: number;
  }>();
  expectTypeOf(omit(shop, 'nope')).toEqualTypeOf<typeof shop>();
});

it('makes optional the keys that omit may remove', () => {
  const line = {} as Line;
  expectTypeOf(omit({ line }, 'line.qty').line).toEqualTypeOf<{ sku: string; qty?: number }>();
  expectTypeOf(omit(line, 'qty', { test: (qty) => qty > 1 })).toEqualTypeOf<{
    sku: string;
    qty?: number;
  }>();
  expectTypeOf(omit(line, 'qty', { maxDepth: 0 })).toEqualTypeOf<{ sku: string; qty?: number }>();
  expectTypeOf(omit(line, 'qty' as 'qty' | 'sku')).toEqualTypeOf<Partial<Line>>();
  expectTypeOf(omit(line, /qty/)).toBeUnknown();
});

it('refuses an option that belongs to another function', () => {
  // @ts-expect-error Only locate and extract have it.
  update(shop, 'qty', () => 0, { limit: 1 });
  // @ts-expect-error There is nothing to look into.
  omit(shop, 'qty', { drilldown: true });
});

it('steps through arrays at a name, as at run time', () => {
  update(shop, 'lines.qty', (qty) => expectTypeOf(qty).toEqualTypeOf<number>());
  update(shop, 'lines.qty', (qty) => expectTypeOf(qty).toEqualTypeOf<number>(), {
    test: (qty) => qty > 1,
  });
  update(shop, 'lines.qty', (qty) => expectTypeOf(qty).toBeUnknown(), { throughArrays: false });
  update(shop, 'lines', (list) => expectTypeOf(list).toEqualTypeOf<Line[]>(), { drilldown: true });
  update({ grid: [[1]] }, 'grid[0]', (row) => expectTypeOf(row).toEqualTypeOf<number[]>());
  expectTypeOf(update(shop, 'lines.qty', String)).toBeUnknown();
  const order = { lines: [] as Line[] };
  expectTypeOf(omit(order, 'lines.qty').lines).toEqualTypeOf<{ sku: string; qty?: number }[]>();
  expectTypeOf(omit(order, 'lines.qty', { test: (qty) => qty > 1 }).lines).toEqualTypeOf<
    { sku: string; qty?: number }[]
  >();
  expectTypeOf(omit(order, 'lines.qty', { throughArrays: false })).toEqualTypeOf<typeof order>();
});
