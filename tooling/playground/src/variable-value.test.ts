import { expect, it } from 'vitest';
import { variableValue } from './variable-value.js';

it.each([
  ['12', 12],
  [' -1.50 ', -1.5],
  ['false', false],
  ['"12"', '12'],
  ['""', ''],
  ['007', '007'],
  ['1,5', '1,5'],
  ['9007199254740993', '9007199254740993'],
  ['New York ', 'New York '],
])('takes %j as %j', (typed, value) => {
  expect(variableValue(typed)).toBe(value);
});
