/* eslint-disable @typescript-eslint/no-unnecessary-type-assertion -- They set what is inferred. */
import { expectTypeOf, it } from 'vitest';
import type { Line, Order, Shop } from '../../../tooling/config/test-types.js';
import { extract, locate, type ExtractOptions, type Located } from './index.js';

declare const shop: Shop;
declare const parsed: ReturnType<typeof JSON.parse>;
declare const text: string;

it('gives the union of the types at every place that matches', () => {
  expectTypeOf(extract(shop, 'sku')).toEqualTypeOf<string[]>();
  expectTypeOf(extract(shop, '?_orders')).toEqualTypeOf<Order[]>();
  expectTypeOf(extract(shop, '^past_orders.*.qty')).toEqualTypeOf<number[]>();
  expectTypeOf(extract(shop, 'sku|qty')).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(extract(shop, ['sku', 'qty'])).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(extract(shop, 'lines[].(sku | qty)')).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(extract(shop, 'lines[].*')).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(extract(shop.open_orders, '^id')).toEqualTypeOf<number[]>();
  expectTypeOf(extract(shop.meta)).toEqualTypeOf<number[]>();
});

it('opens a matched array unless the method is push', () => {
  expectTypeOf(extract(shop, 'lines')).toEqualTypeOf<Line[]>();
  expectTypeOf(extract(shop, 'lines', { method: 'push' })).toEqualTypeOf<Line[][]>();
  expectTypeOf(extract(shop, 'lines', {} as Pick<ExtractOptions, 'method'>)).toEqualTypeOf<
    (Line | Line[])[]
  >();
});

it('types the argument of test by the other options', () => {
  expectTypeOf(
    extract(shop, 'lines', { test: (line) => expectTypeOf(line).toEqualTypeOf<Line>() }),
  ).toEqualTypeOf<Line[]>();
  expectTypeOf(
    extract(shop, 'lines', {
      test: (list) => expectTypeOf(list).toEqualTypeOf<Line[]>(),
      wholeArrays: true,
    }),
  ).toEqualTypeOf<Line[]>();
  expectTypeOf(
    extract(shop, 'lines', {
      method: 'push',
      test: (list) => expectTypeOf(list).toEqualTypeOf<Line[]>(),
    }),
  ).toEqualTypeOf<Line[][]>();
});

it('opens arrays at every depth under test', () => {
  const map = { grid: [[1]] };
  expectTypeOf(extract(map, 'grid')).toEqualTypeOf<number[][]>();
  expectTypeOf(extract(map, 'grid', { test: (cell) => cell > 0 })).toEqualTypeOf<number[]>();
});

it('narrows by a type guard', () => {
  const isText = (value: unknown): value is string => typeof value === 'string';
  expectTypeOf(extract(shop, 'sku|qty', { test: isText })).toEqualTypeOf<string[]>();
  expectTypeOf(extract(parsed, 'sku', { test: isText })).toEqualTypeOf<string[]>();
  expectTypeOf(extract(shop, 'buyer', { test: (buyer) => buyer !== null })).toEqualTypeOf<
    { full_name: string }[]
  >();
});

it('follows ignoreCase, key and prop', () => {
  expectTypeOf(extract({ id: 1, a: { ID: 'x' } }, 'id', { ignoreCase: true })).toEqualTypeOf<
    (string | number)[]
  >();
  expectTypeOf(extract(shop, 'lines', { key: true, prop: 'from' })).toEqualTypeOf<
    { sku: string; qty: number; key: string | number; from: string }[]
  >();
});

it('lets an index signature match any name, and an optional key hold undefined', () => {
  expectTypeOf(extract({} as { id: string; flags: Record<string, boolean> }, 'id')).toEqualTypeOf<
    (string | boolean)[]
  >();
  expectTypeOf(extract({} as { id?: string }, 'id')).toEqualTypeOf<(string | undefined)[]>();
});

it('takes Dates and functions as leaves', () => {
  expectTypeOf(extract({ name: 1, at: new Date(), run() {} }, 'name|getTime')).toEqualTypeOf<
    number[]
  >();
});

it('goes on into a child whose type extends that of its parent', () => {
  interface Base {
    child?: Special;
  }
  interface Special extends Base {
    deep: { id: number };
  }
  expectTypeOf(extract({} as Base, 'id')).toEqualTypeOf<number[]>();
});

it('lets the caller name the result', () => {
  expectTypeOf(extract<Line>(parsed, 'lines')).toEqualTypeOf<Line[]>();
  expectTypeOf(extract<Line>(parsed, 'lines', { test: (line) => line.qty })).toEqualTypeOf<
    Line[]
  >();
  expectTypeOf(locate<Line>(parsed, 'lines[]')).toEqualTypeOf<Located<Line>[]>();
});

it('gives unknown where inference runs out', () => {
  expectTypeOf(extract(parsed, 'sku')).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(shop as unknown, 'sku')).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(shop, text)).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(shop, `sku|${text}`)).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(shop, ['sku', /qty/])).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(shop, 'nope')).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(shop, 'sku*')).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract({ list: [parsed] }, '^list')).toEqualTypeOf<unknown[]>();
});

it('is stopped by a reachable unknown only where the filter can reach it', () => {
  const mixed = { shop, extra: 1 as unknown };
  expectTypeOf(extract(mixed, 'sku')).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(mixed, '^shop.*.sku')).toEqualTypeOf<string[]>();
});

it('ends on types that hold themselves, and on very large ones', () => {
  interface Folder {
    name: string;
    folders: Folder[];
    files: { size: number }[];
  }
  interface Growing<T> {
    value: T;
    next: Growing<[T]>;
  }
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  expectTypeOf(extract({} as Folder, 'folders.*.size')).toEqualTypeOf<number[]>();
  expectTypeOf(extract({} as Json, 'a', { method: 'push' })).toExtend<Json[]>();
  expectTypeOf(extract({} as Json, 'a', { test: () => true })).toExtend<Json[]>();
  expectTypeOf(extract({} as Growing<1>, 'value')).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(document, 'id')).toEqualTypeOf<unknown[]>();
  expectTypeOf(extract(document, '^body.id')).toEqualTypeOf<string[]>();
});

it('gives locate the match, with an array whole unless there is a test', () => {
  expectTypeOf(locate(shop, 'sku')).toEqualTypeOf<Located<string>[]>();
  expectTypeOf(locate(shop, 'lines')).toEqualTypeOf<Located<Line[]>[]>();
  expectTypeOf(locate(shop, 'lines', { test: (line) => line.qty })).toEqualTypeOf<
    Located<Line>[]
  >();
});

it('refuses options that are misspelled or of the wrong kind', () => {
  // @ts-expect-error A misspelled option beside a right one.
  extract(shop, 'sku', { limit: 1, drildown: true });
  // @ts-expect-error No such method.
  extract(shop, 'sku', { method: 'shove' });
  // @ts-expect-error A condition goes through compileQuery first.
  extract(shop, 'lines', { test: { qty: 1 } });
  // @ts-expect-error The matches are strings.
  extract(shop, 'sku', { test: (sku: number) => sku });
  // @ts-expect-error Only extract has it.
  locate(shop, 'sku', { method: 'push' });
});
