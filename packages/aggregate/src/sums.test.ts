import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../tooling/config/test-helpers.js';
import { aggregate } from './aggregate.js';
import { Sums } from './sums.js';

function sumsOf(numbers: readonly number[]): Sums {
  const sums = new Sums();
  sums.grow(1);
  sums.addAll(new Int32Array(numbers.length), new Float64Array(numbers), numbers.length);
  return sums;
}

it('adds decimals as BigInts do', () => {
  const wholes = fc.array(fc.bigInt(-(10n ** 13n), 10n ** 13n), { minLength: 1, maxLength: 50 });
  fc.assert(
    fc.property(wholes, fc.integer({ min: -40, max: 0 }), (digits, power) => {
      const numbers = digits.map((whole) => Number(`${whole}e${power}`));
      const total = digits.reduce((a, b) => a + b);
      expect(sumsOf(numbers).sum(0)).toBe(Number(`${total}e${power}`));
      expect(aggregate(numbers, 'sum')).toBe(Number(`${total}e${power}`));
      const count = BigInt(digits.length);
      if (total % count !== 0n) return;
      expect(sumsOf(numbers).mean(0)).toBe(Number(`${total / count}e${power}`));
      expect(aggregate(numbers, 'avg')).toBe(Number(`${total / count}e${power}`));
    }),
    runs(1000),
  );
});

it('takes the median of two decimals as BigInts do', () => {
  const whole = fc.bigInt(-(10n ** 13n), 10n ** 13n);
  fc.assert(
    fc.property(whole, whole, fc.integer({ min: -20, max: 0 }), (a, b, power) => {
      const median = aggregate([Number(`${a}e${power}`), Number(`${b}e${power}`)], 'median');
      expect(median).toBe(Number(`${(a + b) * 5n}e${power - 1}`));
    }),
    runs(1000),
  );
});

it('gives one result however the numbers are split', () => {
  const float = fc.integer().map((seed) => Math.sin(seed) * 10 ** (seed % 6));
  fc.assert(
    fc.property(fc.array(fc.array(float, { maxLength: 60 })), (parts) => {
      const merged = sumsOf([]);
      for (const part of parts.toReversed()) {
        merged.merge(structuredClone(sumsOf(part).partial()), Int32Array.of(0));
      }
      const whole = sumsOf(parts.flat());
      expect([merged.sum(0), merged.mean(0)]).toEqual([whole.sum(0), whole.mean(0)]);
    }),
    runs(500),
  );
});

it('keeps groups apart as it grows, and merges them under other numbers', () => {
  const sums = new Sums();
  for (let group = 0; group < 5; group++) {
    sums.grow(group + 1);
    sums.add(group, group / 10);
    sums.add(group, NaN);
  }
  const merged = new Sums();
  merged.grow(3);
  merged.merge(sums.partial(), Int32Array.of(1, 1, 1, 0, 0));
  expect([0, 1, 2].map((at) => [merged.count(at), merged.sum(at), merged.mean(at)])).toEqual([
    [2, 0.7, 0.35],
    [3, 0.3, 0.1],
    [0, 0, undefined],
  ]);
});

it('overflows only where the result does', () => {
  const most = Number.MAX_VALUE;
  expect(sumsOf([most, most, 0.5, -most, -most]).sum(0)).toBe(0.5);
  expect(sumsOf([most, most]).mean(0)).toBe(most);
  expect(sumsOf([most, most]).sum(0)).toBe(Infinity);
  expect(sumsOf([1, -Infinity]).sum(0)).toBe(-Infinity);
  expect(sumsOf([Infinity, -Infinity]).sum(0)).toBeNaN();
});
