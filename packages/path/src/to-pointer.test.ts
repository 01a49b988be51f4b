import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { toPointer } from './index.js';

it.each([
  ['', ''],
  [[], ''],
  ['a[0]["x/~y"]', '/a/0/x~1~0y'],
  [['', '~1', 2, '-1', '50%'], '//~01/2/-1/50%'],
])('spells %j', (path, pointer) => {
  expect(toPointer(path)).toBe(pointer);
});

it.each([
  ['a[].b', 'has no [], only names and indexes from 0; it follows "/a"'],
  ['a[-1]', 'has no [-1]'],
  [[1.5], 'has no [1.5]'],
  [[{}], 'has no [an object]'],
  [5, 'a string or a list of keys'],
])('refuses %j', (path, message) => {
  expect(() => toPointer(path)).toThrow(refusal('argument', message));
});
