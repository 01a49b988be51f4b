import {
  aggregate,
  clone,
  extract,
  find,
  first,
  getPath,
  locate,
  omit,
  registerPlugin,
} from '@mangler/mangler';
import { List, Map, OrderedMap, Record } from 'immutable';
import { beforeEach, expect, it } from 'vitest';
import { immutablePlugin } from './index.js';

const Line = Record({ sku: '', qty: 1, meta: {} });
const shop = Map({
  orders: List([
    Map({
      id: 1,
      lines: List([Line({ sku: 'a', meta: { gift: true } }), Line({ sku: 'b', qty: 4 })]),
    }),
    OrderedMap({ id: 2, lines: List([Line({ sku: 'c', qty: 2 })]) }),
  ]),
});

let undo;
beforeEach(() => (undo = registerPlugin(immutablePlugin)));

it('extracts through Maps, Lists and Records', () => {
  expect(extract(shop, 'lines[].sku')).toEqual(['a', 'b', 'c']);
  expect(extract(shop, 'sku', { limit: 1 })).toEqual(['a']);
  expect(locate(shop, 'gift')[0].path).toBe('orders[0].lines[0].meta.gift');
});

it('reads paths, with defaults and from the end', () => {
  expect(getPath(shop, 'orders[0].lines[0].qty')).toBe(1);
  expect(getPath(shop, 'orders[-1].id')).toBe(2);
});

it('queries and aggregates', () => {
  const orders = shop.get('orders');
  expect(find(orders, { 'lines[].qty': { $gt: 3 } })).toEqual([orders.get(0)]);
  expect(first(orders, { id: { $gt: 0 } })).toBe(orders.get(0));
  expect(aggregate(orders, 'sum', 'lines[].qty')).toBe(7);
});

it('clones the mutable values inside, and keeps each class', () => {
  const copy = clone(shop);
  const meta = 'orders[0].lines[0].meta';
  expect(copy.toJS()).toEqual(shop.toJS());
  expect(getPath(copy, meta)).not.toBe(getPath(shop, meta));
  expect(getPath(copy, 'orders[0].lines[0]')).toBeInstanceOf(Line);
  expect(OrderedMap.isOrderedMap(getPath(copy, 'orders[1]'))).toBe(true);
});

it('refuses to redact what it cannot copy', () => {
  expect(() => omit({ shop }, 'sku')).toThrow('shop.orders[0].lines[0].sku');
});

it('leaves them as leaves once undone', () => {
  undo();
  expect(extract(shop, 'sku')).toEqual([]);
  expect(clone(shop)).toBe(shop);
});
