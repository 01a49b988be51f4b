import { expect, it } from 'vitest';
import { readSum } from './sums.js';

it.each([
  // 0.1 + 0.2 lies just halfway between two floats, and 34 digits do not.
  ['0.3000000000000000166533453693773481', 0.3, 0.1 + 0.2, -(2 ** -55)],
  ['-1.5E+3', 1500, -1500, 0],
  ['9007199254740993', 2 ** 53, 2 ** 53, 1],
  ['0E-34', 0, 0, 0],
])('finds the two floats of %s', (text, magnitudes, sum, rest) => {
  expect(readSum(text, magnitudes, 2)).toEqual({ sum, rest, magnitudes, count: 2 });
});

it('gives nothing for a sum that is too small to scale', () => {
  expect(readSum('1E-300', 1e-300, 1)).toBeUndefined();
});
