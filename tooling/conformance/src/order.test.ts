import { aggregate, runReport, sortBy, test } from '@mangler/mangler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';

const small = fc.integer({ min: -2, max: 11 });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    small,
    small.map(String),
    small.map((n) => `v${n}`),
    small.map((n) => 2n ** 53n + BigInt(n)),
    small.map((n) => `${2n ** 53n + BigInt(n)}`),
    small.map((n) => 2 ** 53 + n),
    small.map((n) => new Date(n)),
    small.map((n) => `1970-01-01T01:00:00.00${Math.abs(n)}+01`),
    fc.constantFrom(null, undefined, NaN, '', ' ', new Date(NaN), -0, Infinity, true, false, {}),
    fc.constantFrom('a', 'A', 'ä', 'z', '1.10', '1.9', '1e1', '01', '1970-01-01'),
    fc.constantFrom('$9.50', '$85', '9:50 AM', '5 PM', '28.06.1970', '1 Jan 1970'),
    fc.sparseArray(tie('value'), { maxLength: 3 }),
  ),
}));
const options = fc.constantFrom({}, { natural: true }, { locale: 'sv' });
const directions = fc.constantFrom('asc', 'desc');

/** 1 if `a` comes after `b`, -1 if before, and 0 for a tie, as sorting the two shows. */
function compare(a, b, order, given) {
  const swaps = (x, y) => sortBy([0, 1], { by: (at) => [x, y][at], order }, given)[0];
  return swaps(a, b) - swaps(b, a);
}

it('is a total order, in either direction', () => {
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 8, maxLength: 8 }),
      options,
      directions,
      (values, given, direction) => {
        const table = values.map((a) => values.map((b) => compare(a, b, direction, given)));
        // It is total just if it agrees with a ranking, such as by how many values lie below each.
        const ranks = table.map((row) => row.filter((result) => result > 0).length);
        expect(table).toEqual(ranks.map((a) => ranks.map((b) => Math.sign(a - b))));
      },
    ),
    runs(200),
  );
});

it("sorts as the engine's stable sort does by that order, with any limit", () => {
  const rows = fc.array(fc.tuple(fc.oneof(small, fc.constant(null)), value), {
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(
      rows,
      options,
      directions,
      fc.oneof(fc.nat(5), fc.nat(70)),
      (items, given, direction, limit) => {
        const numbered = items.map(([a, b], n) => ({ a, b, n }));
        const expected = numbered.toSorted(
          (x, y) => compare(x.a, y.a, direction, given) || compare(x.b, y.b, 'asc', given),
        );
        const keys = [{ by: 'a', order: direction }, 'b'];
        expect(sortBy(numbered, keys, { ...given, limit }).map(({ n }) => n)).toEqual(
          expected.slice(0, limit).map(({ n }) => n),
        );
      },
    ),
    runs(200),
  );
});

const two = (n) => `${n}`.padStart(2, '0');
const dayAt = (n) => new Date(Date.UTC(2024, 0, 1 + 9 * n));
const isoAt = (n) => dayAt(n).toISOString().slice(0, 10);

/** For each kind, ways to write the value that is `n` from the least. */
const SPELLINGS: ((n: number) => unknown)[][] = [
  [
    (n) => n * 50,
    (n) => `${n * 50}`,
    (n) => BigInt(n * 50),
    (n) => `$${(n * 50).toLocaleString('en-US')}`,
  ],
  [(n) => `${n}%`, (n) => n / 100],
  [
    (n) => `${n >> 2}:${two((n % 4) * 15)}`,
    (n) => `${(n >> 2) % 12 || 12}:${two((n % 4) * 15)} ${n < 48 ? 'AM' : 'PM'}`,
  ],
  [
    dayAt,
    isoAt,
    (n) => `${isoAt(n)}T05:30+05:30`,
    (n) => dayAt(n).toUTCString(),
    (n) => isoAt(n).slice(2).split('-').reverse().join('.'),
  ],
  [(n) => `w${two(n)}`],
];

it('is the same through sortBy, max, $gt and a report', () => {
  const written = fc.constantFrom(...SPELLINGS).chain((ways) =>
    fc.uniqueArray(fc.tuple(fc.nat(95), fc.constantFrom(...ways)), {
      minLength: 1,
      selector: ([n]) => n,
    }),
  );
  fc.assert(
    fc.property(written, (pairs) => {
      const rows = pairs.map(([n, spell]) => ({ n, v: spell(n) }));
      const ascending = rows.toSorted((a, b) => a.n - b.n);
      expect(sortBy(rows, 'v')).toEqual(ascending);
      expect(runReport('sort($.v) select($.n)', rows).rows).toEqual(ascending.map(({ n }) => n));
      expect(aggregate(rows, 'max', 'v')).toEqual(ascending.at(-1)!.v);
      const bound = rows[0]!;
      expect(rows.map(({ v }) => test(v, { $gt: bound.v }))).toEqual(
        rows.map(({ n }) => n > bound.n),
      );
    }),
    runs(300),
  );
});

it.each([
  [['3/5/2020', '4/1/2020'], 'date(…, "MM/DD/YYYY")'],
  [['4/1/2020', '3/5/2020'], 'date(…, "DD/MM/YYYY")'],
  [['24-06-28', '25-01-02'], 'date(…, "YY-MM-DD")'],
  [['950', '1,200'], 'amount(…, ".")'],
  [['950,50', '1.200'], 'amount(…, ",")'],
  [['€3', '$5'], 'amount(…)'],
])('puts %j in order once a report writes %s, as its error says', (values, call) => {
  const given = values.toReversed();
  expect(() => runReport('sort($)', given)).toThrow(call);
  expect(runReport(`sort(${call.replace('…', () => '$')})`, given).rows).toEqual(values);
});

it('finds the least number among words in either way that the error offers', () => {
  const values = ['9', 'n/a', '100'];
  expect(() => runReport('select(min($))', values)).toThrow(/Number\(…\).*sort\(…\) and limit/);
  expect(runReport('summarize({n: min(Number($))})', values).rows).toEqual([{ n: 9 }]);
  expect(runReport('sort($) limit(1)', values).rows).toEqual(['9']);
});
