import { expect, it, vi } from 'vitest';
import { refusal, sparse } from '../../../tooling/config/test-helpers.js';
import { filter, find, findOne, first, last } from './index.js';

const big = { $gt: 1 };

it.each([
  [[1, 2, , 3, 0]],
  [{ a: 1, b: 2, c: 3, d: 0 }],
  [new Set([1, 2, 3, 0])],
  [sparse({ 0: 1, 1: 2, 9999: 3, 4e9: 0 })],
])('searches collection %#', (items) => {
  expect([find(items, big), find(items, {}), find(items)]).toEqual([[2, 3], [1, 2, 3, 0], []]);
  expect([first(items, big), findOne(items), first(items, 9)]).toEqual([2, 1, undefined]);
  expect([last(items, big), last(items), last(items, 9), last(items, 1)]).toEqual([
    3,
    0,
    undefined,
    1,
  ]);
});

it('finds nothing without a condition, or in what is no collection', () => {
  expect(find({ a: undefined })).toHaveLength(0);
  expect([find('ab', {}), first(null), last(5), last([])]).toEqual([
    [],
    undefined,
    undefined,
    undefined,
  ]);
});

it('reads no further than needed, and each item once', () => {
  const meets = vi.fn((n) => n === 2);
  first([1, 2, 3], meets);
  last([1, 2, 3], meets);
  last([1, 2, , 4], meets);
  expect(meets.mock.calls.flat()).toEqual([1, 2, 3, 2, 4, 2]);
});

it('filters arrays and plain objects in place, and leaves the rest', () => {
  const [array, object, set] = [[1, , 2, 3], { a: 1, b: 2 }, new Set([1])];
  for (const value of [array, object, set, null]) expect(filter(value, big)).toBe(value);
  expect([array, object, set.size]).toStrictEqual([[2, 3], { b: 2 }, 1]);
  expect(filter(Object.freeze([2]), big)).toEqual([2]);
  expect(filter(Object.preventExtensions([1, 2]), big)).toEqual([2]);
});

it('leaves its input as it was when it refuses', () => {
  expect(() => filter([1])).toThrow(refusal('argument', 'the condition is missing'));
  const locked = Object.defineProperty({ a: 1 }, 'b', { value: 1, enumerable: true });
  const fixedLength = Object.defineProperty([1, 2], 'length', { writable: false });
  for (const value of [Object.seal([1, 2]), Object.preventExtensions([, 2]), fixedLength, locked]) {
    const before = structuredClone(value);
    expect(() => filter(value, big)).toThrow(refusal('argument', 'filter: cannot'));
    expect(value).toEqual(before);
  }
  const items = [0, 1, 2];
  expect(() => filter(items, (n) => (n < 2 ? n : JSON.parse('x')))).toThrow(SyntaxError);
  expect(items).toEqual([0, 1, 2]);
});
