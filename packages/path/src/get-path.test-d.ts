/* eslint-disable @typescript-eslint/no-unnecessary-type-assertion -- They set what is inferred. */
import { expectTypeOf, it } from 'vitest';
import type { Line, Shop } from '../../../tooling/config/test-types.js';
import { compilePath, getPath } from './index.js';

declare const shop: Shop;
declare const parsed: ReturnType<typeof JSON.parse>;
declare const text: string;
declare const at: number;

it('follows names, quoted keys and indexes', () => {
  expectTypeOf(getPath(shop, 'meta["page.size"]')).toEqualTypeOf<number>();
  expectTypeOf(getPath(shop, ".meta['page.size']")).toEqualTypeOf<number>();
  expectTypeOf(getPath(shop, '[open_orders].length')).toEqualTypeOf<number>();
  expectTypeOf(getPath(shop, '')).toEqualTypeOf<typeof shop>();
  expectTypeOf(getPath({ 'a"]': 1 }, '["a\\"]"]')).toEqualTypeOf<number>();
});

it('adds undefined for an index, an optional key or a null on the way', () => {
  expectTypeOf(getPath(shop, 'open_orders[0].buyer.full_name')).toEqualTypeOf<string | undefined>();
  expectTypeOf(getPath(shop, 'open_orders.0.id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getPath(shop, `open_orders[${at}].id`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(getPath({} as { a?: { b: 1 } }, 'a.b')).toEqualTypeOf<1 | undefined>();
  expectTypeOf(getPath({} as { a: 1 } | { b: 2 }, 'a')).toEqualTypeOf<1 | undefined>();
});

it('knows the places of a tuple', () => {
  const pair = [1, 'x'] as const;
  expectTypeOf(getPath(pair, '[0]')).toEqualTypeOf<1>();
  expectTypeOf(getPath(pair, '[-1]')).toEqualTypeOf<'x'>();
});

it('makes lists from [] and from a name on an array', () => {
  expectTypeOf(getPath(shop, 'open_orders[].id')).toEqualTypeOf<number[]>();
  expectTypeOf(getPath(shop, 'open_orders[*].buyer.full_name')).toEqualTypeOf<string[]>();
  expectTypeOf(getPath(shop, 'open_orders.id')).toEqualTypeOf<number[] | undefined>();
  expectTypeOf(getPath(shop, 'open_orders.lines.sku')).toEqualTypeOf<string[][] | undefined>();
  expectTypeOf(getPath(shop, 'open_orders.id[0]')).toEqualTypeOf<number | undefined>();
});

it('reads any name from an index signature, and a declared key before it', () => {
  const table = {} as Record<string, Line> & { total: Line & { sum: true } };
  expectTypeOf(getPath(table, 'constructor')).toEqualTypeOf<Line | undefined>();
  expectTypeOf(getPath(table, 'total.sum')).toEqualTypeOf<true>();
  expectTypeOf(getPath({} as Record<number, Line>, '[7].sku')).toEqualTypeOf<string | undefined>();
});

it('takes a list of keys literally', () => {
  expectTypeOf(getPath(shop, ['meta', 'page.size'])).toEqualTypeOf<number>();
  expectTypeOf(getPath(shop, ['open_orders', at, 'id'])).toEqualTypeOf<number | undefined>();
});

it('gives unknown where inference runs out', () => {
  expectTypeOf(getPath(parsed, 'a')).toBeUnknown();
  expectTypeOf(getPath(parsed, '')).toBeUnknown();
  expectTypeOf(getPath({ parsed }, 'parsed')).toBeUnknown();
  expectTypeOf(getPath(shop as unknown, 'meta')).toBeUnknown();
  expectTypeOf(getPath(shop, text)).toBeUnknown();
  expectTypeOf(getPath(shop, `meta.${text}`)).toBeUnknown();
  expectTypeOf(getPath(shop, text.split('/'))).toBeUnknown();
  expectTypeOf(getPath(shop, 'open_orders[].nope')).toBeUnknown();
  expectTypeOf(getPath(shop, 'toString')).toBeUnknown();
  expectTypeOf(getPath(shop, 'meta..a')).toBeUnknown();
  expectTypeOf(getPath({ sku: 'a' }, 'sku.length')).toBeUnknown();
  expectTypeOf(getPath({ at: new Date() }, 'at.getTime')).toBeUnknown();
});

it('ends on types that hold themselves, and on very large ones', () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  expectTypeOf(getPath({} as Json, 'a.b.c')).toBeUnknown();
  expectTypeOf(getPath(document, 'body.parentElement.id')).toEqualTypeOf<string | undefined>();
});

it('types a compiled path by the value that it is given', () => {
  expectTypeOf(shop.open_orders.map(compilePath('buyer.full_name'))).toEqualTypeOf<
    (string | undefined)[]
  >();
});
