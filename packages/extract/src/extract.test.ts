import { registerType } from '@mangler/core';
import { expect, it, vi } from 'vitest';
import { nested, refusal, sparse, whilePolluted } from '../../../tooling/config/test-helpers.js';
import { extract, locate } from './index.js';

const shop = () => ({
  orders: [
    {
      id: 1,
      lines: [
        { sku: 'a', qty: 1 },
        { sku: 'b', qty: 5, parts: { lines: [{ sku: 'c' }] } },
      ],
    },
    { id: 2, lines: [] },
  ],
  owner: { id: 0, SKU: null },
});
const paths = (...args) => locate(...args).map(({ path }) => path);
const isEven = (n) => n % 2 === 0;

it('finds matches in document order, as references', () => {
  const data = shop();
  expect(extract(data, 'id|sku')).toEqual([1, 'a', 'b', 'c', 2, 0]);
  expect(extract(data, 'owner')[0]).toBe(data.owner);
  expect([extract(5, '*'), extract(null), extract(new Date()), extract({ a: 1, b: [2] })]).toEqual([
    [],
    [],
    [],
    [1, 2],
  ]);
});

it('spreads a matched array one level, or pushes it', () => {
  const data = { a: [[1], , undefined, 2] };
  expect(extract(data, 'a')).toEqual([[1], 2]);
  expect(extract(data, 'a', { method: 'push' })).toEqual([data.a]);
  expect(extract(data, '^a|^a[3]')).toEqual([[1], 2]);
});

it('drills down, and gives each place once', () => {
  expect(extract(shop(), 'lines').map(({ sku }) => sku)).toEqual(['a', 'b']);
  expect(extract(shop(), 'lines', { drilldown: true }).map(({ sku }) => sku)).toEqual([
    'a',
    'b',
    'c',
  ]);
  expect(extract({ a: [1, [2]] }, '*', { drilldown: true })).toEqual([1, [2], 2]);
  expect(extract({ a: [[2]] }, 'a|a[]', { drilldown: true })).toEqual([[2], 2]);
  expect(extract({ a: [[2]] }, 'a', { drilldown: true })).toEqual([[2]]);
  const long = (array) => array.length > 1;
  expect(
    extract({ a: [[1], [2, 3]] }, 'a|a[]', { drilldown: true, wholeArrays: true, test: long }),
  ).toEqual([[1], [2, 3], 2, 3]);
});

it('tests the elements of a matched array, and searches inside what fails', () => {
  expect(extract({ n: [1, 2, [4, 5]], m: 6 }, 'n', { test: isEven })).toEqual([2, 4]);
  expect(extract(shop(), 'lines', { test: ({ qty }) => qty === undefined })).toEqual([
    { sku: 'c' },
  ]);
  const data = { n: [1, 2], o: { n: [{ n: [3, 4] }] } };
  const test = (array) => array.length === 2;
  expect(extract(data, 'n', { test, wholeArrays: true })).toEqual([1, 2, 3, 4]);
  expect(extract(data, 'n', { test, method: 'push' })).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

it('skips, ignores case, and looks no deeper than told', () => {
  expect(extract(shop(), 'sku', { skip: 'PARTS', ignoreCase: true })).toEqual(['a', 'b', null]);
  expect(extract({ a: [1, 2, 3] }, 'a', { skip: '[1]' })).toEqual([1, 3]);
  expect([0, 1, 2, 3].map((maxDepth) => extract(shop(), 'id', { maxDepth }))).toEqual([
    [],
    [],
    [0],
    [1, 2, 0],
  ]);
  expect(extract({ a: [{ a: 1 }] }, 'a', { maxDepth: 1, drilldown: true })).toEqual([{ a: 1 }]);
});

it('stops walking at the limit', () => {
  const late = vi.fn();
  const data = {
    a: [1, , 2, 3],
    b: { a: 4 },
    get c() {
      return late();
    },
  };
  expect([0, 1, 2, 4].map((limit) => extract(data, 'a', { limit }))).toEqual([
    [],
    [1],
    [1, 2],
    [1, 2, 3, 4],
  ]);
  expect(late).not.toHaveBeenCalled();
  class Stubborn {}
  registerType(Stubborn, { each: (_, callback) => [1, 2].forEach((n) => callback(n, n)) });
  expect(extract(new Stubborn(), '*', { limit: 1 })).toEqual([1]);
});

it('looks a single key up as a scan would find it, and enters no dead branch', () => {
  const dead = vi.fn();
  const data = {
    list: [7, undefined],
    by: { 0: 8 },
    other: {
      get x() {
        return dead();
      },
    },
  };
  Object.defineProperty(data.by, 'hidden', { value: 1 });
  const filters = ['^list.0', '^by[0]', '^list[1]', '^list.length', '^by.hidden', '^by.toString'];
  expect(filters.map((filter) => paths(data, filter))).toEqual([
    ['list[0]'],
    ['by.0'],
    [],
    [],
    [],
    [],
  ]);
  expect(paths(data, '^(list|by).0')).toEqual(['list[0]', 'by.0']);
  expect(dead).not.toHaveBeenCalled();
  expect(whilePolluted(() => extract({ a: {} }, 'polluted'))).toEqual([]);
});

it('writes key and prop after the walk, or not at all', () => {
  const data = { boss: { key: 'old' }, staff: [[{}], {}, 5] };
  expect(extract(data, 'boss|staff|key', { key: true, prop: 'from', drilldown: true })).toEqual([
    { key: 'boss', from: 'boss' },
    'old',
    [{}],
    { key: 1, from: 'staff' },
    5,
  ]);
  expect(extract([{}], '[]', { prop: true, key: '__proto__' }).map(Object.entries)).toEqual([
    [
      ['__proto__', 0],
      ['prop', ''],
    ],
  ]);
  const rows = [{}, Object.freeze({})];
  expect(() => extract(rows, '[]', { key: true })).toThrow(
    refusal('argument', 'extract: cannot add "key"'),
  );
  expect(rows[0]).toEqual({});
});

it('ends on cycles', () => {
  const list = [1];
  list.push({ list }, list);
  expect(extract({ list }, 'list', { test: Number.isInteger })).toEqual([1, 1]);
  expect(paths({ list }, 'list', { drilldown: true })).toEqual(['list', 'list[1].list']);
});

it('searches each object once with once, and loses no match by it', () => {
  const [a, b] = [{ name: 'a' }, { name: 'b' }];
  [a.near, b.near] = [[b], [a]];
  expect(extract([a, b], 'near[].name', { once: true })).toEqual(['b', 'a']);
  expect(extract([a, b], 'name', { once: true })).toEqual(['a', 'b']);
  const shared = { in: { id: 1 } };
  expect(paths({ far: { shared }, shared }, 'id', { once: true, maxDepth: 3 })).toEqual([
    'shared.in.id',
  ]);
  expect(paths({ x: shared, y: shared }, 'id', { once: true, skip: 'x.in' })).toEqual(['y.in.id']);
});

it('refuses exploding paths and points to once', () => {
  const data = nested(40, (inner) => ({ left: inner, right: inner }), { id: 1 });
  expect(() => locate(data, 'id')).toThrow(refusal('limit', '"once"'));
  expect(extract(data, 'id', { once: true })).toEqual([1]);
});

it('locates values with their key, parent and path', () => {
  const data = { 'a.b': [{ tags: ['x'] }] };
  const [parent] = data['a.b'];
  expect(locate(data, 'tags')).toEqual([
    { value: ['x'], key: 'tags', parent, path: '["a.b"][0].tags' },
  ]);
  expect(paths(sparse({ 3: 1, 4e9: 2 }), '[]', { test: isEven })).toEqual(['[4000000000]']);
});

it.each([
  [{ test: { qty: 1 } }, 'compileQuery'],
  [{ method: 'spread' }, '"add" or "push"'],
  [{ key: 1 }, 'a property name'],
  [{ depth: 1 }, 'unknown option "depth"'],
  [{ once: true, skip: /a/ }, '"once" cannot go with a RegExp'],
])('refuses the options %o', (options, message) => {
  expect(() => extract(null, 'a', options)).toThrow(refusal('argument', message));
});
