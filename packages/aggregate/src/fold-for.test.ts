import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../tooling/config/test-helpers.js';
import { foldFor } from './fold-for.js';
import { aggregate } from './index.js';
import { Sums } from './sums.js';

function inParts(how, ...parts) {
  const fold = foldFor(how, { subject: 'total' });
  const states = parts.map((part) =>
    part.reduce((state, value) => fold.add(state, value), fold.start()),
  );
  return fold.finish(states.reduce((state, later) => fold.merge(state, structuredClone(later))));
}

it('gives the same deviation and median however the values are split', () => {
  const values = fc.array(
    fc.integer({ min: -1e6, max: 1e6 }).map((cents) => cents / 100),
    { maxLength: 20 },
  );
  const property = fc.property(
    fc.array(values, { minLength: 1 }),
    fc.constantFrom(0, 1e9),
    (given, base) => {
      const parts = given.map((part) => part.map((value) => base + value));
      const all = parts.flat();
      expect(inParts('stddev', ...parts)).toBe(inParts('stddev', all));
      expect(inParts(0.5, ...parts)).toBe(aggregate(all, 'median'));
      if (all.length > 1) expect(inParts('stddev', all)).toBeCloseTo(aggregate(all, 'stddev')!, 9);
    },
  );
  fc.assert(property, runs(300));
});

it('keeps BigInts apart from numbers', () => {
  expect(inParts('stddev', [2n ** 70n], [2n ** 70n + 1n, 2n ** 70n + 2n])).toBe(1);
  expect(() => inParts('stddev', [1], [2n])).toThrow('cannot be mixed');
});

it('takes a sum that was added up elsewhere, with its count', () => {
  const sums = new Sums();
  sums.grow(1);
  sums.addSum(0, { sum: 9, rest: 0, magnitudes: 9, count: 2 });
  sums.add(0, 3);
  expect([sums.count(0), sums.mean(0)]).toEqual([3, 4]);
});
