import { expect, it } from 'vitest';
import { variableValue } from './variable-value.js';

it.each([
  ['12', 12],
  ['"12"', '12'],
  ["'true'", 'true'],
  ['""', ''],
])('takes %j as %j', (typed, value) => {
  expect(variableValue(typed)).toBe(value);
});
