import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../../tooling/config/test-helpers.js';
import {
  addDecimals,
  divideDecimals,
  multiplyDecimals,
  remainderOfDecimals,
  subtractDecimals,
} from './decimal-arithmetic.js';
import { significantDigits } from './decimal.js';
import { settleSum } from './nearest-decimal.js';

const digits = (most: number) =>
  fc
    .integer({ min: 1, max: most })
    .chain((count) => fc.bigInt(1n - 10n ** BigInt(count), 10n ** BigInt(count) - 1n));
const exponent = fc.oneof(fc.integer({ min: -16, max: 2 }), fc.integer({ min: -120, max: 120 }));
const decimal = (whole: bigint, power: number) => Number(`${whole}e${power}`);

it('adds, subtracts and takes remainders as BigInts do', () => {
  fc.assert(
    fc.property(digits(15), digits(15), exponent, (a, b, power) => {
      const [x, y] = [decimal(a, power), decimal(b, power)];
      expect(addDecimals(x, y)).toBe(decimal(a + b, power));
      expect(subtractDecimals(x, y)).toBe(decimal(a - b, power));
      if (b !== 0n) expect(remainderOfDecimals(x, y) + 0).toBe(decimal(a % b, power));
    }),
    runs(3000),
  );
});

it('multiplies and divides as BigInts do', () => {
  fc.assert(
    fc.property(digits(8), digits(7), exponent, exponent, (a, b, first, second) => {
      const [x, y] = [decimal(a, first), decimal(b, second)];
      const product = decimal(a * b, first + second);
      expect(multiplyDecimals(x, y) + 0).toBe(product);
      if (b !== 0n) expect(divideDecimals(product, y) + 0).toBe(x);
    }),
    runs(3000),
  );
});

it('stays beside floats for any numbers', () => {
  const operations = [
    [addDecimals, (a, b) => a + b, (a, b) => Math.max(Math.abs(a), Math.abs(b))],
    [multiplyDecimals, (a, b) => a * b, (a, b) => Math.abs(a * b)],
    [divideDecimals, (a, b) => a / b, (a, b) => Math.abs(a / b)],
  ] satisfies ((a: number, b: number) => number)[][];
  const float = fc.oneof(fc.double(), fc.double({ min: -1e3, max: 1e3 }));
  fc.assert(
    fc.property(float, float, (a, b) => {
      for (const [exact, plain, scale] of operations) {
        if (Object.is(exact!(a, b), plain!(a, b))) continue;
        // Below 1e-308 a float has fewer than 15 digits.
        if (Math.min(Math.abs(a), Math.abs(b)) < 1e-307) continue;
        expect(Math.abs(exact!(a, b) - plain!(a, b))).toBeLessThan(1e-14 * scale!(a, b) + 1e-322);
      }
    }),
    runs(2000),
  );
});

it('never rounds a safe whole number', () => {
  const most = Number.MAX_SAFE_INTEGER;
  expect(subtractDecimals(most, most - 1)).toBe(1);
  expect(multiplyDecimals(0.5, 8_000_000_000_000_002)).toBe(4_000_000_000_000_001);
  expect(divideDecimals(most, 1)).toBe(most);
  expect(divideDecimals(4_000_000_000_000_001, 0.5)).toBe(8_000_000_000_000_002);
  expect(settleSum(1, 2 * most)).toBe(1);
});

it('takes the remainder of a long number by a short one, and of what is no decimal', () => {
  expect(remainderOfDecimals(123_456_789_012_345, 0.1)).toBe(0);
  expect(remainderOfDecimals(Math.PI, 1)).toBe(Math.PI % 1);
  expect(remainderOfDecimals(1.5, Infinity)).toBe(1.5);
  expect(remainderOfDecimals(1.5, 0)).toBeNaN();
});

it.each([
  ['-0.01050e3', '105'],
  ['1,200.00', '12'],
  ['0.0', ''],
  ['7E10', '7'],
])('finds the significant digits of %s', (spelling, want) => {
  expect(significantDigits(spelling)).toBe(want);
});
