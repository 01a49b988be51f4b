import { expect, it } from 'vitest';
import { refusal, sparse } from '../../../tooling/config/test-helpers.js';
import { getPath, setPath } from './index.js';

it.each([
  [{ a: 1 }, '', 9],
  [undefined, 'a[1].b', { a: [, { b: 9 }] }],
  [{ a: null }, 'a.0', { a: { 0: 9 } }],
  [{ a: {} }, 'a[0]', { a: { 0: 9 } }],
  [{}, '[-1]', { '-1': 9 }],
  [[1, 2], '[-1]', [1, 9]],
  [[1, 2], '[0]', [9, 2]],
  [[1, 2], '1', [1, 9]],
  [{}, ['a.b', 0], { 'a.b': [9] }],
  [{}, 'constructor.name', { constructor: { name: 9 } }],
])('sets in %j at %j', (value, path, expected) => {
  expect(setPath(Object.freeze(value), path, 9)).toEqual(expected);
});

it('copies what is on the way and shares the rest', () => {
  const root = { a: { __proto__: null, list: [{}, {}] }, b: {} };
  const next = setPath(root, 'a.list[0].n', 1);
  expect([
    next.b === root.b,
    next.a.list[1] === root.a.list[1],
    Object.getPrototypeOf(next.a),
  ]).toEqual([true, true, null]);
  expect(root.a.list[0]).toEqual({});
});

it('writes __proto__ as a key', () => {
  expect(JSON.stringify(setPath({}, '__proto__.x', 1))).toBe('{"__proto__":{"x":1}}');
  expect({}.x).toBeUndefined();
});

it.each([
  [{ a: { b: 0 } }, 'a.b.c.d', 'argument', 'setPath: at "a.b", 0 is in the way'],
  [new Map(), 'a', 'argument', 'at the root, an instance of Map'],
  [[1], 'name', 'argument', 'an array of 1 has no place "name"'],
  [[1], '.-1', 'argument', 'no place "-1"'],
  [[1], 'length', 'argument', 'no place'],
  [[1], '[-2]', 'argument', 'no place -2'],
  [[1], [0.5], 'argument', 'no place 0.5'],
  [{ a: [] }, 'a[]', 'argument', '[] is no single key'],
  [{}, [null], 'argument', 'null is no single key'],
  [{}, 5, 'argument', 'setPath: the path must be a string or a list of keys'],
  [[1], '[10002]', 'limit', '[10002] would leave over 10000 elements empty'],
  [[], '[6000][6000]', 'limit', 'at "[6000]"'],
  [Array(9000).fill(null), '[0][10001]', 'limit', 'empty'],
  [new Array(2 ** 32 - 1), '[4294967295]', 'limit', 'empty'],
  [{}, '.a'.repeat(1002), 'limit', 'deep'],
])('refuses what it cannot set %#', (value, path, code, message) => {
  expect(() => setPath(value, path, 9)).toThrow(refusal(code, message));
});

it('goes up to its limits', () => {
  expect(setPath([1], '[10001]', 9)).toHaveLength(10_002);
  expect(getPath(setPath({}, '.a'.repeat(1001), 9), '.a'.repeat(1001))).toBe(9);
  expect(Object.keys(setPath(sparse({ 4e9: 1 }), '[5]', 9))).toEqual(['5', '4000000000']);
});
