import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { fromPointer, getPath, setPath } from './index.js';

it.each([
  ['', []],
  ['#', []],
  ['/', ['']],
  ['#//', ['', '']],
  ['/a~1b/m~0n/0', ['a/b', 'm~n', '0']],
  ['/~01/~10', ['~1', '/0']],
  ['/50%25/ /#', ['50%25', ' ', '#']],
  ['#/50%25/gr%C3%B6%c3%9fe/%7Bid%7D/{id}', ['50%', 'größe', '{id}', '{id}']],
  ['#%2Fa%2Fb%7E1c', ['a', 'b/c']],
  ['#/%2525', ['%25']],
])('reads %j', (pointer, keys) => {
  expect(fromPointer(pointer)).toEqual(keys);
});

it('gives keys that getPath and setPath take', () => {
  const data = { list: [{ 'a.b': 1 }] };
  expect(getPath(data, fromPointer('/list/0/a.b'))).toBe(1);
  expect(setPath(data, fromPointer('/list/1'), 2)).toEqual({ list: [{ 'a.b': 1 }, 2] });
});

it.each([
  ['a/b', 0, 'starts with "/" or "#/"'],
  ['other.json#/a', 0, 'starts with'],
  ['#anchor', 1, 'starts with'],
  ['/a~', 2, '"~0"'],
  ['/a~2', 2, '"~0"'],
  ['#/50%', 4, 'percent escapes'],
  ['#/%C3', 2, 'UTF-8'],
])('refuses %j', (pointer, offset, message) => {
  expect(() => fromPointer(pointer)).toThrow(refusal('syntax', message, { offset }));
});

it('refuses what is no text', () => {
  expect(() => fromPointer(undefined)).toThrow(refusal('argument', 'must be a string'));
});
