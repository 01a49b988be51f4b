import { expect, it } from 'vitest';
import { readVariable } from './read-variable.js';

it.each([
  ['12', 12],
  [' -1.50 ', -1.5],
  ['2e3', 2000],
  ['false', false],
  ['true', true],
  ['9007199254740993', 9007199254740993n],
  ['007', '007'],
  ['1e999', '1e999'],
  ['1,5', '1,5'],
  ['New York ', 'New York '],
])('takes %j as what it spells', (typed, value) => {
  expect(readVariable(typed)).toBe(value);
});
