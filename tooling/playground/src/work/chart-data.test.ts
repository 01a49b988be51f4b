import { expect, it } from 'vitest';
import { chartData } from './chart-data.js';
import { tabulate } from './table.js';

const chart = (kind: 'bar' | 'line', pairs: unknown[][]) =>
  chartData(tabulate(pairs.map(([x, y]) => ({ x, y }))), { kind, x: 0, y: 1, split: -1 });

it('adds up bars with one label, leaves out what is no number, and says both', () => {
  expect(
    chart('bar', [
      ['a', 1],
      ['b', '2'],
      [null, 3],
      ['a', 4],
    ]),
  ).toEqual({
    scale: 'label',
    labels: ['a', 'null'],
    series: [],
    points: [
      { x: 0, y: 5, series: 0 },
      { x: 1, y: 3, series: 0 },
    ],
    notes: [
      'Left out 1 row with no number in “y”.',
      'Rows with the same label are added up, which is wrong for means. “Split by” keeps them apart.',
    ],
  });
});

it('says when there are more labels than it shows', () => {
  const { points, notes } = chart(
    'bar',
    Array.from({ length: 60 }, (_, at) => [at, 1]),
  );
  expect(points).toHaveLength(50);
  expect(notes).toEqual(['Showing the first 50 of 60 labels.']);
});

it('puts a line in order of time, and does not guess at the order of day and month', () => {
  expect(
    chart('line', [
      ['1970-01-02 00:00', 1],
      ['1970-01-01', 2],
      [null, 3],
    ]),
  ).toMatchObject({
    scale: 'time',
    points: [
      { x: 0, y: 2 },
      { x: 86_400_000, y: 1 },
    ],
    notes: ['Left out 1 row with nothing in “x”.'],
  });
  expect(chart('line', [['01/02/2024', 1]]).scale).toBe('label');
});

it('keeps the spikes and the ends of a long line', () => {
  const pairs = Array.from({ length: 50_000 }, (_, at) => [at, { 777: 9, 31_313: -9 }[at] ?? 0]);
  const { points } = chart('line', pairs);
  expect(points.length).toBeLessThanOrEqual(2000);
  expect(points.map(({ x }) => x)).toEqual(expect.arrayContaining([0, 777, 31_313, 49_999]));
});
