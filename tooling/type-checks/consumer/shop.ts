// A library that exports what it gets from Mangler, so each result's type must have a name there.
import {
  Aggregate,
  aggregate,
  compilePath,
  compileQuery,
  deflate,
  extract,
  filter,
  find,
  first,
  getPath,
  index,
  indexMap,
  join,
  locate,
  Mangler,
  merge,
  omit,
  quantile,
  rename,
  setPath,
  summarize,
  top,
  transform,
  transformKeys,
  update,
} from '@mangler/mangler';

export interface Line {
  sku: string;
  qty: number;
}
export interface Order {
  id: number;
  buyer: { full_name: string } | null;
  lines: Line[];
}
export interface Shop {
  open_orders: Order[];
  past_orders: Order[];
  meta: { 'page.size': number };
}
declare const shop: Shop;
declare const lines: readonly Line[];
declare const orders: Order[];

export const results = {
  size: getPath(shop, 'meta["page.size"]'),
  name: getPath(shop, 'open_orders[0].buyer.full_name'),
  ids: getPath(shop, 'open_orders[].id'),
  skus: extract(shop, 'sku'),
  mixed: extract(shop, 'sku|qty'),
  lists: extract(shop, 'lines', { method: 'push', test: (list) => list.length > 1 }),
  named: extract<Line>(JSON.parse('{}'), 'lines'),
  doubled: update(shop, 'qty', (qty) => qty * 2),
  found: find(orders, { id: { $gt: 1 }, 'buyer.full_name': (name) => name?.startsWith('A') }),
  one: first([1, 'a'], (value): value is string => typeof value === 'string'),
  total: aggregate(lines, 'sum', 'qty'),
  means: aggregate(lines, 'avg', { value: (line) => line.qty, group: 'sku' }),
  best: aggregate(
    lines,
    top(2, (line) => line.qty),
  ),
  rows: summarize(lines, { by: { sku: 'sku' }, measures: { n: 'cnt', mean: ['avg', 'qty'] } }),
  byId: index(orders, 'id'),
  allById: indexMap(orders, 'id', { duplicates: 'all' }),
  joined: join(lines, orders, { on: { left: 'qty', right: 'id' }, as: 'order' }),
  camel: transformKeys(shop, 'camel').meta,
  chained: Mangler(shop)
    .extract('lines', { test: { qty: 1 } })
    .find({ qty: 1 })
    .index('sku'),
  selected: new Aggregate(lines).select((line) => line.sku).toArray(),
};

interface Expected {
  size: number;
  name: string | undefined;
  ids: number[];
  skus: string[];
  mixed: (string | number)[];
  lists: Line[][];
  named: Line[];
  doubled: Shop;
  found: Order[];
  one: string | undefined;
  total: number;
  means: Record<string, number | undefined>;
  best: Line[];
  rows: { sku: string; n: number; mean: number | undefined }[];
  byId: Record<string, Order>;
  allById: Map<number, Order[]>;
  joined: { sku: string; qty: number; order: Order | undefined }[];
  camel: { pageSize: number };
  chained: Record<string, Line>;
  selected: string[];
}

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Results = typeof results;
type Wrong = {
  [Name in keyof Expected]: IsSame<Results[Name], Expected[Name]> extends true ? never : Name;
};
export const noneWrong = (name: Wrong[keyof Expected]): never => name;

export const more = [
  locate(shop, 'sku|buyer'),
  extract(shop, 'lines|buyer', { key: true }),
  omit(shop, 'buyer|lines[].qty'),
  setPath(shop, 'open_orders[0].note', 'late'),
  filter({ a: 1 }, { $gt: 0 }),
  transformKeys(shop, 'title'),
  transform({ aB: 1 }),
  rename({ a: 1 }, { a: 'b' }),
  merge({ a: 1 }, { b: 2 }),
  deflate({ a: 1 }),
  compilePath('a.b'),
  compileQuery({ a: 1 }),
  top(1, 'qty'),
  quantile(0.5),
  Mangler(shop).locate('sku'),
  Mangler(lines).omit('qty').merge({ a: 1 }),
  Mangler,
] as const;

export const generic = <Data, Row>(data: Data, rows: Row[]) =>
  [
    getPath(data, 'a'),
    extract(data, 'a'),
    extract({ rows }, 'a'),
    locate(rows, 'a'),
    summarize(rows, { by: 'a' }),
    indexMap(rows, 'a'),
    join(rows, rows, { on: 'a', as: 'b' }),
    Mangler(data),
    find(rows, {}),
    index(rows, 'a'),
    aggregate(rows, 'max', 'a'),
    transformKeys(data, 'camel'),
  ] as const;

export function refused(): void {
  // @ts-expect-error No such operator.
  find(lines, { qty: { $gtt: 1 } });
  // @ts-expect-error It takes a list.
  find(lines, { qty: { $in: 5 } });
  // @ts-expect-error No such aggregator.
  aggregate(lines, 'summ');
  // @ts-expect-error No such option.
  extract(shop, 'sku', { limit: 1, drildown: true });
  // @ts-expect-error No such case.
  transformKeys(shop, 'camle');
}
