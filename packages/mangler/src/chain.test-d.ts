import { expectTypeOf, it } from 'vitest';
import type { Line, Order, Shop } from '../../../tooling/config/test-types.js';
import {
  Aggregate,
  compileQuery,
  extract,
  Mangler,
  top,
  type Chain,
  type Located,
} from './index.js';

declare const shop: Shop;
declare const lines: readonly Line[];

it('carries the item type along a chain', () => {
  expectTypeOf(Mangler(shop).extract('lines').find({ qty: 1 }).index('sku')).toEqualTypeOf<
    Record<string, Line>
  >();
  expectTypeOf(
    new Mangler(lines)
      .filter({ qty: (qty) => qty > 1 })
      .limit(2)
      .first(),
  ).toEqualTypeOf<Line | undefined>();
  expectTypeOf(Mangler(shop).locate('^meta.?').items).toEqualTypeOf<Located<number>[]>();
  expectTypeOf(Mangler(lines).update('qty', (qty) => qty + 1).items).toEqualTypeOf<Line[]>();
  expectTypeOf(Mangler(lines).omit('qty').transformKeys('title').items).toEqualTypeOf<
    { Sku: string }[]
  >();
  expectTypeOf(Mangler(lines).rename({ sku: 'id' }).merge({ at: new Date() }).items).toEqualTypeOf<
    { id: string; qty: number; at: Date }[]
  >();
  expectTypeOf(Mangler(lines).summarize({ by: 'sku', measures: { n: 'cnt' } }).items).toEqualTypeOf<
    { sku: string; n: number }[]
  >();
  expectTypeOf(
    Mangler(lines).join(shop.open_orders, { on: 'id', as: 'order' }).get(0)?.order,
  ).toEqualTypeOf<Order | undefined>();
  expectTypeOf(
    Mangler(lines).aggregate(
      top(1, (line) => line.qty),
      'sku',
    ),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(Mangler(lines).indexMap('qty')).toEqualTypeOf<Map<number, Line>>();
  expectTypeOf(Mangler([1, 'a']).find((one) => typeof one === 'string').items).toEqualTypeOf<
    string[]
  >();
});

it('holds unknown items when they are not known, unless the caller names them', () => {
  expectTypeOf(Mangler().add(1, 'a').items).toEqualTypeOf<unknown[]>();
  expectTypeOf(Mangler(JSON.parse('')).extract('a').items).toEqualTypeOf<unknown[]>();
  expectTypeOf(Mangler(JSON.parse('')).extract<Line>('a').items).toEqualTypeOf<Line[]>();
  expectTypeOf(Mangler([]).add(1).items).toEqualTypeOf<unknown[]>();
  expectTypeOf(Mangler<Line>().items).toEqualTypeOf<Line[]>();
  expectTypeOf(Mangler(lines)).toExtend<Chain>();
});

it('takes a condition as test', () => {
  const test = { qty: { $gt: 1 } };
  expectTypeOf(Mangler.extract(shop, 'lines', { test })).toEqualTypeOf<Line[]>();
  expectTypeOf(Mangler.extract(shop, 'lines', { test: (line) => line.qty })).toEqualTypeOf<
    Line[]
  >();
  expectTypeOf(Mangler.extract<Line>(shop, 'lines', { test })).toEqualTypeOf<Line[]>();
  expectTypeOf(Mangler.locate(shop, 'lines', { test })).toEqualTypeOf<Located<Line>[]>();
  expectTypeOf(Mangler.update(shop, 'lines', (line) => line, { test })).toEqualTypeOf<
    typeof shop
  >();
  expectTypeOf(Mangler.omit(lines, 'qty', { test: 0 })).toEqualTypeOf<
    { sku: string; qty?: number }[]
  >();
  expectTypeOf(
    Mangler(shop).extract('lines', { test: { qty: (qty) => qty > 1 } }).items,
  ).toEqualTypeOf<Line[]>();
  expectTypeOf(
    Mangler(lines).update('qty', (qty) => qty + 1, { test: (qty) => qty > 1 }).items,
  ).toEqualTypeOf<Line[]>();
  expectTypeOf(extract(shop, 'lines', { test: compileQuery(test) })).toEqualTypeOf<Line[]>();
});

it('takes a chain in filter, rename and transform, and no condition in filter', () => {
  const chain = Mangler(lines);
  expectTypeOf(Mangler.filter([1])).toEqualTypeOf<number[]>();
  expectTypeOf(Mangler.filter(chain, (line) => line.qty).items).toEqualTypeOf<Line[]>();
  expectTypeOf(Mangler.rename(chain, { sku: 'id' }).items).toEqualTypeOf<
    { id: string; qty: number }[]
  >();
  expectTypeOf(Mangler.transform(chain, 'title').items).toEqualTypeOf<
    { Sku: string; Qty: number }[]
  >();
});

it('refuses what the named functions refuse', () => {
  // @ts-expect-error No such operator.
  Mangler.extract(shop, 'lines', { test: { qty: { $gtt: 1 } } });
  // @ts-expect-error No such option.
  Mangler(shop).extract('lines', { limit: 1, drildown: true });
  // @ts-expect-error It takes a list.
  Mangler(lines).remove({ qty: { $in: 5 } });
  // @ts-expect-error No such aggregator.
  Mangler(lines).aggregate('summ');
  // @ts-expect-error It takes an index or a condition.
  Mangler(lines).remove('sku');
  Mangler(lines)
    .remove(0)
    .remove((line) => line.qty)
    .remove({ qty: (qty) => qty > 1 });
});

it('types a pipeline by its functions, and not by its lambda strings', () => {
  expectTypeOf(new Aggregate(lines).select((line) => line.sku).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(new Aggregate(lines).select('x => x.sku').toArray()).toEqualTypeOf<unknown[]>();
});
