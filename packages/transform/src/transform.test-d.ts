/* eslint-disable @typescript-eslint/no-unnecessary-type-assertion -- They set what is inferred. */
import { expectTypeOf, it } from 'vitest';
import type { Line, Shop } from '../../../tooling/config/test-types.js';
import { deflate, inflate, merge, rename, transform, transformKeys } from './index.js';

declare const shop: Shop;

it('respells the keys at every depth', () => {
  type Camel = { id: number; buyer: { fullName: string } | null; lines: Line[] }[];
  expectTypeOf(transformKeys(shop, 'camel')).toEqualTypeOf<{
    openOrders: Camel;
    pastOrders: Camel;
    meta: { pageSize: number };
  }>();
  expectTypeOf(transformKeys(shop, 'snake').meta).toEqualTypeOf<{ page_size: number }>();
  expectTypeOf(transformKeys(shop, 'kebab').meta).toEqualTypeOf<{ 'page-size': number }>();
  expectTypeOf(transformKeys(shop, 'title').Meta).toEqualTypeOf<{ PageSize: number }>();
});

it('leaves values, optional keys, tuples and index signatures as they are', () => {
  type Row = {
    a_b?: 'c_d';
    e_f: [Date, { g_h: 1 }];
    i_j: Record<string, { k_l: Set<{ m_n: 1 }> }>;
  };
  expectTypeOf(transformKeys({} as Row, 'camel')).toEqualTypeOf<{
    aB?: 'c_d';
    eF: [Date, { gH: 1 }];
    iJ: Record<string, { kL: Set<{ m_n: 1 }> }>;
  }>();
});

it('follows from and ignore', () => {
  expectTypeOf(
    transformKeys({ a_b: 1, 'c-d_e': 1 }, { to: 'upper.', from: 'kebab', ignore: ['a_b'] }),
  ).toEqualTypeOf<{ a_b: number; 'C.D_E': number }>();
});

it('ends on types that hold themselves', () => {
  interface Folder {
    sub_folders: Folder[];
    file_count: number;
  }
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  expectTypeOf(
    transformKeys({} as Folder, 'camel').subFolders[0]!.subFolders[0]!.fileCount,
  ).toEqualTypeOf<number>();
  expectTypeOf(transformKeys({} as Json, 'camel')).toExtend<Json>();
});

it('gives unknown where the new keys cannot be told', () => {
  expectTypeOf(transformKeys(JSON.parse(''), 'camel')).toBeUnknown();
  expectTypeOf(transformKeys(shop, { to: 'camel', skip: 'meta' })).toBeUnknown();
  expectTypeOf(transformKeys(shop, { to: 'camel', ignore: String(1) })).toBeUnknown();
  expectTypeOf(transform('名前_id', 'camel')).toEqualTypeOf<string>();
});

it('respells and renames one level in place', () => {
  expectTypeOf(transform('user_ID', 'camel')).toEqualTypeOf<'userId'>();
  expectTypeOf(transform([{ aB: { cD: 1 } }])).toEqualTypeOf<{ a_B: { cD: number } }[]>();
  expectTypeOf(rename({ a: 1, b: '', c: true }, { a: 'b', b: 'a' })).toEqualTypeOf<{
    b: number;
    a: string;
    c: boolean;
  }>();
  expectTypeOf(rename({ a: 1 }, {} as Record<string, string>)).toEqualTypeOf<
    Record<string, unknown>
  >();
});

it('knows no key of a deflated or inflated object', () => {
  expectTypeOf(deflate(shop)).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(inflate(new Date())).toEqualTypeOf<Date>();
});

it('shows what merge adds and overwrites', () => {
  const line = {} as Line;
  expectTypeOf(merge(line, { qty: 2 })).toEqualTypeOf<Line>();
  expectTypeOf(merge([line], { qty: 'two', at: new Date() })).toEqualTypeOf<
    { sku: string; qty: string; at: Date }[]
  >();
  expectTypeOf(merge({ a: 1 }, [{ b: 2 }, { a: '' }])).toEqualTypeOf<{ a: string; b: number }>();
  expectTypeOf(merge([{ a: 1 }], [{ b: 2 }])).toEqualTypeOf<{ a: number; b?: number }[]>();
  expectTypeOf(merge(line, JSON.parse(''))).toBeUnknown();
});

it('refuses a misspelled case or option', () => {
  // @ts-expect-error No such case.
  transformKeys(shop, 'camle');
  // @ts-expect-error No such case.
  transform('a', { from: 'pascal' });
  // @ts-expect-error No such option.
  transformKeys(shop, { to: 'camel', ignored: 'id' });
});

it('knows the keys that are data', () => {
  const id = '9b2f4c1e-07aa-4d3b-8c55-0e1f2a3b4c5D';
  expectTypeOf(transformKeys({ [id]: { a_b: 1 }, 'a-b-c-d-e': 1 }, 'camel')).toEqualTypeOf<{
    [id]: { aB: number };
    aBCDE: number;
  }>();
  expectTypeOf(transform('s3Key', { to: 'snake', splitDigits: false })).toEqualTypeOf<'s3_key'>();
  expectTypeOf(
    transform('s3Key', { to: 'snake', from: 'camel', splitDigits: Math.random() > 0.5 }),
  ).toEqualTypeOf<'s3_key' | 's_3_key'>();
  expectTypeOf(transformKeys(shop, { to: 'camel', ignore: /@/ })).toBeUnknown();
  expectTypeOf(transformKeys(shop, { to: 'camel', ignore: ['id', /@/] })).toBeUnknown();
});

it('keeps the plural of an acronym as one word', () => {
  const names = { userIDs: 1, URLsByHost: 1, openAPIs: 1, XMLIsValid: 1, XMLEscape: 1 };
  expectTypeOf(transformKeys(names, 'snake')).toEqualTypeOf<
    Record<'user_ids' | 'urls_by_host' | 'open_apis' | 'xml_is_valid' | 'xml_escape', number>
  >();
});
