import { aggregate, quantile, summarize, top } from '@mangler/mangler';
import * as d3 from 'd3-array';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';

const number = fc.oneof(
  fc.integer({ min: -5, max: 5 }),
  fc.integer().map((n) => n / 1000),
);
const values = fc.array(
  fc.oneof({ weight: 5, arbitrary: number }, fc.constantFrom(null, undefined, NaN)),
  { maxLength: 40 },
);
const near = (expected) => (expected === undefined ? undefined : expect.closeTo(expected, 6));

it('agrees with d3-array', () => {
  fc.assert(
    fc.property(values, fc.integer({ min: 0, max: 100 }), (list, percent) => {
      const rows = list.map((v) => ({ v }));
      const p = percent / 100;
      const references = [
        ['sum', d3.fsum],
        ['avg', d3.mean],
        ['min', d3.min],
        ['max', d3.max],
        ['median', d3.median],
        ['stddev', d3.deviation],
        [quantile(p), (all) => d3.quantile(all, p)],
      ];
      expect(references.map(([ours]) => aggregate(rows, ours, 'v'))).toEqual(
        references.map(([, theirs]) => near(theirs(list))),
      );
      const ranked = d3.sort(
        rows.filter(({ v }) => Number.isFinite(v)),
        ({ v }) => -v,
      );
      expect(aggregate(rows, top(3, 'v')).map((row) => rows.indexOf(row))).toEqual(
        ranked.slice(0, 3).map((row) => rows.indexOf(row)),
      );
    }),
    runs(1000),
  );
});

it('groups as d3-array does', () => {
  const row = fc.record({
    a: fc.constantFrom('x', '__proto__', 'constructor'),
    b: fc.constantFrom(1, '1', null, NaN),
    v: fc.integer(),
  });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 30 }), (rows) => {
      const total = (group) => d3.sum(group, ({ v }) => v);
      expect(Object.entries(aggregate(rows, 'sum', { group: 'a', value: 'v' }))).toEqual(
        d3.rollups(rows, total, ({ a }) => a),
      );
      const ours = summarize(rows, { by: ['a', 'b'], measures: { total: ['sum', 'v'] } }).map(
        Object.values,
      );
      const theirs = d3.flatRollup(
        rows,
        total,
        ({ a }) => a,
        ({ b }) => b,
      );
      expect(new Set(ours)).toEqual(new Set(theirs));
    }),
    runs(300),
  );
});

it('sums what are no decimals to 15 digits of their magnitudes', () => {
  // Each term is a whole number of 2 ** -40, so BigInts add them exactly.
  const term = fc.tuple(fc.maxSafeInteger(), fc.nat(30));
  fc.assert(
    fc.property(
      fc.array(term, { maxLength: 30 }),
      fc.array(term, { maxLength: 5 }),
      (cancelled, rest) => {
        const terms = [
          ...cancelled,
          ...rest,
          ...cancelled.map(([digits, shift]) => [-digits, shift]),
        ];
        const exact = Number(
          terms.reduce((sum, [digits, shift]) => sum + (BigInt(digits) << BigInt(shift)), 0n),
        );
        const ours =
          aggregate(terms, 'sum', ([digits, shift]) => digits * 2 ** (shift - 40)) * 2 ** 40;
        const magnitudes = d3.sum(terms, ([digits, shift]) => Math.abs(digits) * 2 ** shift);
        expect(Math.abs(ours - exact)).toBeLessThanOrEqual(magnitudes * 1e-15);
      },
    ),
    runs(1000),
  );
});
