import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { nested, refusal, sparse } from '../../../../tooling/config/test-helpers.js';
import { createHasher } from './content-hash.js';
import { ContentMap, isEqual } from '../internal.js';

const ring = (length, label = 1) => {
  const end = { label };
  end.next = nested(length - 1, (next) => ({ next, label: 1 }), end);
  return end.next;
};
const doubled = (leaf) => nested(40, (inner) => [inner, inner], leaf);
const twins = (a, b) => {
  const map = new ContentMap();
  map.ensure(a, () => 'a');
  return map.get(b) === 'a';
};
const instance = new Map();

it.each([
  ['NaN', [NaN], [NaN]],
  ['zeros', [0], [-0]],
  ['Dates', new Date(5), runInNewContext('new Date(5)')],
  ['invalid Dates', new Date(NaN), new Date(NaN)],
  ['keys in any order', { a: 1, b: [2.5] }, { __proto__: null, b: [2.5], a: 1 }],
  ['a hole and undefined', [, 1], [undefined, 1]],
  ['one instance', [instance, Math.abs], [instance, Math.abs]],
  ['rings of different lengths', ring(2), ring(3)],
  ['much-shared data', doubled(1), doubled(1)],
  ['huge sparse arrays', sparse({ 4e9: 1 }), sparse({ 4e9: 1 })],
  ['data 1,000 deep', nested(1001), nested(1001)],
])('takes %s as equal', (_, a, b) => {
  expect([isEqual(a, b), isEqual(b, a), twins(a, b)]).toEqual([true, true, true]);
});

it.each([
  ['types', [1], ['1']],
  ['null and an object', null, {}],
  ['an array and an object', [], {}],
  ['an array and its lookalike', [], { length: 0 }],
  ['lengths', [1], [1, undefined]],
  ['a hole and a value', [, 1], [1, 1]],
  ['early elements', [1, 2], [3, 2]],
  ['an undefined key and none', { a: undefined }, {}],
  ['undefined under two names', { a: undefined, c: 1 }, { b: undefined, c: 1 }],
  ['Dates', new Date(5), new Date(6)],
  ['a Date and an object', new Date(5), {}],
  ['two instances', new Map(), new Map()],
  ['rings', ring(50, 2), ring(50)],
  ['much-shared data', [doubled(1), doubled(1)], [doubled(1), doubled(2)]],
])('tells %s apart', (_, a, b) => {
  expect([isEqual(a, b), isEqual(b, a), twins(a, b)]).toEqual([false, false, false]);
});

it('refuses data that is too deep', () => {
  for (const wrap of [(next) => ({ next }), (inner) => [inner]]) {
    expect(() => isEqual(nested(1002, wrap), nested(1002, wrap))).toThrow(
      refusal('limit', /links too$/),
    );
    expect(() => new ContentMap().get(nested(1002, wrap))).toThrow(refusal('limit'));
  }
});

it('remembers what large values are equal past a small difference, and not past a large one', () => {
  let steps = 0;
  const map = new ContentMap({ charge: (more) => void (steps += more) });
  const list = (last) => [...Array(1000).keys(), last];
  const [order, copy, other] = [list(1), list(1), list(2)];
  expect(map.areEqual({ order, id: 1 }, { order: copy, id: 1 })).toBe(true);
  steps = 0;
  expect(map.areEqual({ order, id: 1 }, { order: copy, id: 2 })).toBe(false);
  expect(map.areEqual({ order, id: 3 }, { order: copy, id: 3 })).toBe(true);
  expect(steps).toBeLessThan(100);
  expect([map.areEqual(order, other), map.areEqual(order, other)]).toEqual([false, false]);
});

it('keeps the first value for a key, and adds none by looking', () => {
  const map = new ContentMap();
  const keys = [{ a: 1 }, 1, ring(9, 2), ring(9, 3), { a: 1 }, 1, '1', ring(9, 2)];
  expect(map.get({ a: 1 })).toBeUndefined();
  expect(keys.map((key, at) => map.ensure(key, () => at))).toEqual([0, 1, 2, 3, 0, 1, 6, 2]);
});

it('sees a change to a large key once told to forget', () => {
  const list = (last) => [...Array(99).keys(), last];
  const map = new ContentMap();
  map.ensure(list('b'), () => true);
  const key = list('a');
  expect(map.get(key)).toBeUndefined();
  key[99] = 'b';
  map.forgetHashes();
  expect(map.get(key)).toBe(true);
});

it.each([
  ['numbers', (n) => [n % 30, Math.floor(n / 30)]],
  ['fractions', (n) => [n / 1000]],
  ['text', (n) => ({ id: `id${n}` })],
  ['names', (n) => ({ [`k${n}`]: 1 })],
  ['lengths', (n) => new Array(n)],
  ['Dates', (n) => new Date(n)],
  ['instances', () => [new Map()]],
  ['deep leaves', (n) => nested(20, undefined, n)],
  ['records on a cycle', (n) => ({ ring: ring(2), n })],
])('spreads keys that differ in %s', (_, make) => {
  const hashOf = createHasher();
  const hashes = Array.from({ length: 900 }, (_, n) => hashOf(make(n), 4, []));
  expect(new Set(hashes).size).toBeGreaterThan(890);
});
