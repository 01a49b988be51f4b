import { Fault } from '@mangler/expr/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../../tooling/config/test-helpers.js';
import { bin, round } from './rounding.js';

const digits = fc.oneof(
  fc.integer({ min: -9999, max: 9999 }),
  fc.integer({ min: -1e15 + 1, max: 1e15 - 1 }),
);

describe('round', () => {
  it.each([
    [1.005, 2, 1.01],
    [1.5 * 0.15, 2, 0.23],
    [-2.5, 0, -3],
    [2.5, 0, 3],
    [1250, -2, 1300],
    [-1249.9, -2, -1200],
    [-0.4, 0, 0],
    [-0, 0, 0],
    [-0.001, 2, 0],
    [0.5, 0, 1],
    [0.1 + 0.2, 20, 0.3],
    [9.995, 2, 10],
    [5e-324, 2, 0],
    [1.5e-20, 20, 2e-20],
    [7, 400, 7],
    [7.5, -400, 0],
    [0, -20, 0],
    [1.5e300, -300, 2e300],
    [1.7e308, 2, 1.7e308],
    [2 ** 53 - 1, 0, 2 ** 53 - 1],
  ])('rounds %d to %d places as %d', (x, places, expected) => {
    expect(round(x, places)).toBe(expected);
  });

  it('agrees with rounding the decimal digits', () => {
    const property = fc.property(
      digits,
      fc.nat(18),
      fc.integer({ min: 1, max: 6 }),
      (whole, scale, dropped) => {
        const unit = 10n ** BigInt(dropped);
        const kept = (BigInt(Math.abs(whole)) + unit / 2n) / unit;
        const expected = Number(`${whole < 0 ? -kept : kept}e${dropped - scale}`);
        expect(round(Number(`${whole}e${-scale}`), scale - dropped)).toBe(expected);
      },
    );
    fc.assert(property, runs(3000));
  });

  it('refuses places that are not whole, and a result that is no number', () => {
    expect(() => round(1, 0.01)).toThrow(/whole number of decimal places.*got 0.01/);
    expect(() => round(1, NaN)).toThrow(Fault);
    expect(() => round(1.7e308, -308)).toThrow('too large');
  });
});

describe('bin', () => {
  it.each([
    [0.3, 0.1, 0.3],
    [-1, 10, -10],
    [-10, 10, -10],
    [-0, 5, 0],
    [19.9, 10, 10],
    [0.7 + 0.1, 0.1, 0.8],
    [-0.05, 0.1, -0.1],
    [0.899999999999999, 0.3, 0.6],
    [1, 1 / 3, 1],
    [3.5e-20, 1e-20, 3e-20],
    [-1e-300, 1e300, -1e300],
    [1e300, 1e-300, 1e300],
    [2 ** 53 - 1, 2, 2 ** 53 - 2],
  ])('puts %d, in bins of %d, at %d', (x, width, expected) => {
    expect(bin(x, width)).toBe(expected);
  });

  it('agrees with whole numbers, wherever the point is', () => {
    const property = fc.property(
      digits,
      fc.integer({ min: 1, max: 50 }),
      fc.nat(14),
      (whole, width, scale) => {
        const edge = whole - (((whole % width) + width) % width);
        const scaled = (number: number) => Number(`${number}e${-scale}`);
        fc.pre(Math.abs(edge) < 1e15);
        expect(bin(scaled(whole), scaled(width))).toBe(scaled(edge));
      },
    );
    fc.assert(property, runs(3000));
  });

  it.each([0, -5, NaN])('refuses the width %d', (width) => {
    expect(() => bin(1, width)).toThrow(`a width above 0, as in bin($.age, 10), got ${width}`);
  });
});
