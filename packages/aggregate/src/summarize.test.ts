import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { quantile, summarize, top } from './index.js';

const sales = [
  { shop: { id: 1 }, day: new Date(0), total: 5 },
  { shop: { id: '1' }, day: null, total: 2 },
  { shop: { id: 1 }, day: new Date(0), total: 1 },
  { shop: { id: '1' }, total: null },
];

it('gives a row for each combination of keys, which keep their type', () => {
  const measures = { n: 'cnt', sold: ['cnt', 'total'], best: [top(1, 'total'), (_, key) => key] };
  expect(
    summarize(sales, { by: { shop: 'shop', day: (sale) => sale.day }, measures }),
  ).toStrictEqual([
    { shop: { id: 1 }, day: new Date(0), n: 2, sold: 2, best: [0] },
    { shop: { id: '1' }, day: null, n: 1, sold: 1, best: [1] },
    { shop: { id: '1' }, day: undefined, n: 1, sold: 0, best: [] },
  ]);
});

it('names columns after paths', () => {
  expect(summarize(sales, { by: 'shop.id' })).toEqual([{ 'shop.id': 1 }, { 'shop.id': '1' }]);
  expect(Object.keys(summarize(sales, { by: ['day', '__proto__'] })[0])).toEqual([
    'day',
    '__proto__',
  ]);
});

it('gives exactly one row without keys, and none for no items with keys', () => {
  expect(summarize([], { measures: { n: 'cnt', sum: ['sum'] } })).toEqual([{ n: 0, sum: 0 }]);
  expect(summarize([], { by: 'a' })).toEqual([]);
});

it.each([
  [{ by: 'n', measures: { n: 'cnt' } }, 'collision', 'two columns are named "n"'],
  [{ by: ['a', 'a'] }, 'collision', '"a"'],
  [{ by: [() => 1] }, 'argument', '"by"'],
  [{ by: { a: 5 } }, 'argument', 'the key "a"'],
  [{ measures: ['cnt'] }, 'argument', '"measures"'],
  [{ measures: { m: ['sum', 'a', 'b'] } }, 'argument', '[aggregator, value]'],
  [{ measures: { m: [quantile(1), 'shop'] } }, 'argument', 'the measure "m": item 0 has an object'],
])('refuses %j', (options, code, message) => {
  expect(() => summarize(sales, options)).toThrow(refusal(code, message));
});
