import { expectTypeOf, it } from 'vitest';
import type { Line, Order, Shop } from '../../../tooling/config/test-types.js';
import { collect, extract, locate, omit, update } from './index.js';

declare const shop: Shop;
declare const parsed: ReturnType<typeof JSON.parse>;
declare const team: { users: ({ pw: string } | { pw: number }[])[]; tags: string[] };

it('types the match, and the rows without undefined', () => {
  expectTypeOf(collect(shop, 'lines', (line) => line)).toEqualTypeOf<Line[]>();
  expectTypeOf(collect(shop, 'qty', (qty) => (qty > 1 ? qty : undefined))).toEqualTypeOf<
    number[]
  >();
  expectTypeOf(collect(shop, 'lines', (lines) => lines, { wholeArrays: true })).toEqualTypeOf<
    Line[][]
  >();
  expectTypeOf(
    collect(shop, 'lines', (line) => line, { test: (line) => line.qty > 1 }),
  ).toEqualTypeOf<Line[]>();
  expectTypeOf(collect(parsed, 'lines', (line) => line)).toEqualTypeOf<unknown[]>();
});

it('types the answers of at', () => {
  collect(shop, 'sku', (_, at) => {
    expectTypeOf(at.above('open_orders[]')).toEqualTypeOf<Order | undefined>();
    expectTypeOf(at.above('none')).toEqualTypeOf<unknown>();
    expectTypeOf(at.key()).toEqualTypeOf<string | number>();
    expectTypeOf(at.key('lines')).toEqualTypeOf<string | number | undefined>();
    expectTypeOf(at.root()).toEqualTypeOf<Shop>();
  });
  expectTypeOf(
    collect(shop, 'sku', (_, at) => at.above('OPEN_ORDERS[]'), { ignoreCase: true }),
  ).toEqualTypeOf<Order[]>();
  expectTypeOf(
    collect(shop, 'sku', (_, at) => at.above('lines'), { throughArrays: true }),
  ).toEqualTypeOf<(Line | Line[])[]>();
  expectTypeOf(collect(parsed, 'a', (_, at) => at.root())).toEqualTypeOf<unknown[]>();
});

it('refuses an option that it does not have', () => {
  // @ts-expect-error `method` is `wholeArrays` here.
  collect(shop, 'sku', (sku) => sku, { method: 'push' });
});

it('follows throughArrays', () => {
  const through = { throughArrays: true } as const;
  expectTypeOf(extract(team, 'users.pw')).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(team, '^users.pw', through)).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(collect(team, 'users.pw', (pw) => pw, through)).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(locate(team, 'tags', through)[0]!.value).toEqualTypeOf<string[]>();
  expectTypeOf(locate(team, 'tags', { ...through, drilldown: true })[0]!.value).toEqualTypeOf<
    string | string[]
  >();
  expectTypeOf(update(shop, 'lines.qty', (qty) => qty + 1, through)).toEqualTypeOf<Shop>();
  expectTypeOf(omit({ users: [{ pw: 1 }] }, 'users.pw', through)).toEqualTypeOf<{
    users: { pw?: number }[];
  }>();
});
