import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { collect } from './index.js';

const shop = {
  orders: [
    { id: 1, lines: [{ sku: 'a' }, { sku: 'b' }] },
    { id: 2, lines: { sku: 'c' } },
  ],
};
const keys = (data, filter, options?) => collect(data, filter, (_, at) => at.key(), options);

it('makes a row of each match and its context', () => {
  expect(
    collect(shop, 'lines', (line, at) => [at.above('orders[]').id, line.sku, at.path()]),
  ).toEqual([
    [1, 'a', 'orders[0].lines[0]'],
    [1, 'b', 'orders[0].lines[1]'],
    [2, 'c', 'orders[1].lines'],
  ]);
  expect(collect(shop, 'id', (_, { root }) => root() === shop)).toEqual([true, true]);
  expect(collect(5, 'id', () => 1)).toEqual([]);
});

it('gives the key of the place that the filter matched', () => {
  expect(keys(shop, 'lines')).toEqual(['lines', 'lines', 'lines']);
  expect(keys(shop, 'lines[]')).toEqual([0, 1]);
  expect(keys({ a: [[1, 2], [3]] }, 'a[]')).toEqual([0, 0, 1]);
  expect(keys({ a: [[1, 2], 3] }, 'a', { test: () => true })).toEqual(['a', 'a', 'a']);
  expect(keys(shop, 'orders.lines', { throughArrays: true })).toEqual(['lines', 'lines', 'lines']);
});

it('finds the nearest key from the match upward, and the nearest value above it', () => {
  const tree = { name: 'r', kids: [{ name: 'a' }, { name: 'b', kids: [{ name: 'c' }] }] };
  const row = (node, at) => [
    node.name,
    at.key('kids[]'),
    at.key('^kids[]'),
    at.above('kids[]')?.name,
  ];
  expect(collect(tree, 'kids', row, { drilldown: true })).toEqual([
    ['a', 0, 0, undefined],
    ['b', 1, 1, undefined],
    ['c', 0, 1, 'b'],
  ]);
  expect(collect(tree, '^name', (_, at) => [at.key('none'), at.above('*')])).toEqual([
    [undefined, undefined],
  ]);
});

it('passes over arrays for the container above', () => {
  const data = { grid: [[1]] };
  expect(collect(data, 'grid[][]', (_, at) => at.above())[0]).toBe(data);
  expect(collect([[1]], '[]', (_, at) => [at.above(null), at.key(null)])).toEqual([[undefined, 0]]);
});

it("matches the filters of questions under the call's options", () => {
  const ids = (filter, options) => collect(shop, 'sku', (_, at) => at.above(filter)?.id, options);
  expect(ids('ORDERS[]', {})).toEqual([]);
  expect(ids('ORDERS[]', { ignoreCase: true })).toEqual([1, 1, 2]);
  expect(ids('orders', { throughArrays: true })).toEqual([1, 1, 2]);
  expect(ids(/^orders\[\d\]$/, {})).toEqual([1, 1, 2]);
  expect(ids('orders[-1]', {})).toEqual([2]);
  expect(collect(shop.orders, 'sku', (_, at) => at.key('^lines'))).toHaveLength(3);
});

it('keeps an array whole on request', () => {
  expect(collect({ a: [1, 2] }, 'a', (list) => list, { wholeArrays: true })).toEqual([[1, 2]]);
});

it('leaves out only undefined, and stops at a number of rows', () => {
  const seen = [];
  const make = (n) => (seen.push(n), [undefined, null, undefined, false, 0][n]);
  expect(collect([0, 1, 2, 3, 4], '[]', make, { limit: 2 })).toEqual([null, false]);
  expect(seen).toEqual([0, 1, 2, 3]);
});

it.each(['key', 'above', 'root', 'path'])('refuses at.%s() outside its call', (question) => {
  const late = refusal('argument', `at.${question}() was called after`);
  let first;
  expect(() => collect([1, 2], '[]', (_, at) => (first ??= at[question])())).toThrow(late);
  const fail = (_, at) => {
    first = at;
    throw new RangeError('mine');
  };
  expect(() => collect([1], '[]', fail)).toThrow(RangeError);
  expect(() => first[question]()).toThrow(late);
});

it('refuses bad arguments', () => {
  expect(() => collect(shop, 'id')).toThrow(refusal('argument', '"make" must be a function'));
  expect(() => keys(shop, 'id', { method: 'push' })).toThrow(refusal('argument', 'unknown option'));
  expect(() => collect(shop, 'id', (_, at) => at.key(1))).toThrow(refusal('argument', 'at.key:'));
  expect(() => collect(shop, 'id', (_, at) => at.above('a|'))).toThrow(refusal('syntax'));
});
