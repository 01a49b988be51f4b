import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { index, indexMap } from './index.js';

const rows = [{ a: 1, b: 'x' }, { a: '1', b: 'y' }, { a: 1, b: false }, { b: '__proto__' }];

it('indexes by a path, keeping the last, in an ordinary object', () => {
  expect(index(rows, 'a')).toStrictEqual({ 1: rows[2], undefined: rows[3] });
  expect(Object.keys(index(new Set(rows), 'b'))).toEqual(['x', 'y', 'false', '__proto__']);
  expect(index(5, 'a')).toStrictEqual({});
});

it('joins several paths, and takes a function of the key and the item', () => {
  expect(Object.keys(index([rows[0], rows[3]], ['a', 'b']))).toEqual([
    '1|x',
    'undefined|__proto__',
  ]);
  expect(Object.keys(index(rows.slice(0, 1), ['a', 'b'], ''))).toEqual(['1x']);
  expect(index({ p: 1, q: 2 }, (key, n) => n > 1 && key + n)).toEqual({ q2: 2 });
});

it('refuses a bad generator, delimiter or name', () => {
  for (const generator of [undefined, [], ['a', 5]])
    expect(() => index(rows, generator)).toThrow(refusal('argument', 'generator'));
  expect(() => index(rows, 'a', {})).toThrow(refusal('argument', 'delimiter'));
  expect(() => index(rows, '')).toThrow(refusal('argument', 'item 0'));
});

it('keeps the type of keys in a Map, and deals with duplicates as told', () => {
  const entries = (duplicates) => [...indexMap(rows, 'a', { duplicates })];
  expect(entries(undefined)).toEqual([
    [1, rows[2]],
    ['1', rows[1]],
  ]);
  expect(entries('first')).toEqual([
    [1, rows[0]],
    ['1', rows[1]],
  ]);
  expect(entries('all')).toEqual([
    [1, [rows[0], rows[2]]],
    ['1', [rows[1]]],
  ]);
  expect(() => entries('error')).toThrow(refusal('collision', 'item 2 repeats the key 1'));
  expect([...indexMap(['a'], (item, key) => item + key).keys()]).toEqual(['a0']);
});

it('refuses a path that no item has, but not a function', () => {
  for (const paths of ['c', ['a', 'c']]) {
    expect(() => index(rows.values(), paths)).toThrow(
      refusal('argument', /no item has "c".*function/),
    );
  }
  expect(index(rows, (_, row) => row.c)).toEqual({ undefined: rows[3] });
  expect(index([], 'c')).toEqual({});
  expect(Object.keys(index([null, { a: { c: undefined } }], 'a.c'))).toEqual(['undefined']);
});

it.each([
  ['|', ['a|b', 'c'], ['a', 'b|c']],
  ['', [1, 11], [11, 1]],
  ['--', ['a-', 'b'], ['a', '-b']],
])('refuses two keys that %j joins to one name', (delimiter, ...pairs) => {
  expect(() => index(pairs, ['[0]', '[1]'], delimiter)).toThrow(refusal('collision', 'delimiter'));
  expect(Object.values(index(pairs, ['[0]', '[1]'], '/'))).toEqual(pairs);
});

it('keeps the last of one key of several parts, whatever it holds', () => {
  const twins = [
    { a: 7, b: 'x|y' },
    { a: '7', b: 'x|y' },
  ];
  expect(index(twins, ['a', 'b'])).toEqual({ '7|x|y': twins[1] });
});
