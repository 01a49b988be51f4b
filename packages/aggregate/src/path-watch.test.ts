import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { aggregate, sortBy, summarize, top } from './index.js';

const sales = [
  { shop: 'a', total: 2, lines: [{ price: 1 }], 'net.eur': 1 },
  { shop: 'b', total: 5, lines: [{ price: 3 }], 'net.eur': 2 },
];

it.each([
  ['totl', 'totl', 'total', 7],
  ['Total', 'Total', 'total', 7],
  ['lines.prise', 'prise', 'price', 4],
  ['lines[].prise', 'prise', 'price', 4],
  ['line[0].price', 'line', 'lines', 4],
  ['net.eur', 'net.eur', '["net.eur"]', 3],
])('refuses %s, and names what gives the total', (path, field, meant, total) => {
  for (const call of [
    () => aggregate(sales.values(), 'sum', path),
    () => aggregate(sales, 'cnt', { group: path }),
    () => aggregate(sales, top(1, path)),
    () => summarize(sales, { by: path }),
    () => summarize(sales, { measures: { n: ['sum', path] } }),
    () => sortBy(sales, ['shop', path]),
  ]) {
    expect(call).toThrow(refusal('argument', `Did you mean ${meant}?`));
    expect(call).toThrow(expect.objectContaining({ field }));
  }
  expect(aggregate(sales, 'sum', path.replace(field, meant))).toBe(total);
});

it('takes a path that is just absent, or that some item has', () => {
  expect(aggregate(sales, 'sum', 'discount')).toBe(0);
  expect(aggregate([...sales, { totl: 1 }], 'sum', 'totl')).toBe(1);
  expect(aggregate([...sales, { totl: undefined }], 'sum', 'totl')).toBe(0);
  expect(sortBy([], 'desc')).toEqual([]);
  expect(sortBy([{ desc: 2 }, { desc: 1 }], 'desc')).toEqual([{ desc: 1 }, { desc: 2 }]);
});

it.each([
  [['total', 'desc'], '{ by: "total", order: "desc" }'],
  ['-total', '{ by: "total", order: "desc" }'],
  ['total DESC', '{ by: "total", order: "desc" }'],
  ['asc', '{ by: …, order: "asc" }'],
])('refuses the direction in %j', (keys, advice) => {
  expect(() => sortBy(sales, keys)).toThrow(refusal('argument', advice));
  expect(sortBy(sales, { by: 'total', order: 'desc' })).toEqual(sales.toReversed());
});
