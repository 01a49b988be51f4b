import { expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { runReport } from '../index.js';

const paid = [
  { where: 'US', a: '$10.00' },
  { where: 'DE', a: '20,50 €' },
  { where: 'US', a: 'USD 5' },
  { where: 'US', a: 1 },
];
const rows = (script) => runReport(script, paid).rows;
const BY_PLACE = 'summarize({where: $.where, n: sum(amount($.a)), most: max(amount($.a))})';

it.each([
  'summarize({n: sum(amount($.a))})',
  'summarize({n: count(), mean: round(avg(amount($.a)))})',
  'pivot({all: 1}, $.where.length, median(amount($.a)))',
  'select({share: amount($.a) / sum(amount($.a))})',
  `${BY_PLACE} totals()`,
])('refuses several currencies in %s', (script) => {
  expect(() => rows(script)).toThrow(refusal('argument', 'amounts in "$" and in "€"'));
});

it('gives the totals that its advice leads to', () => {
  expect(rows(BY_PLACE)).toEqual([
    { where: 'US', n: 16, most: 10 },
    { where: 'DE', n: 20.5, most: 20.5 },
  ]);
  expect(rows('pick($.where == "DE") summarize({n: sum(amount($.a))})')).toEqual([{ n: 20.5 }]);
  expect(rows('summarize({n: sum(amount($.a) * ($.where == "DE" ? 2 : 1))})')).toEqual([{ n: 57 }]);
  expect(rows('select(sum(amount($.a)), $.where)')).toEqual([16, 20.5, 16, 16]);
});
