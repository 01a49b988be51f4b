import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { chartData } from './chart-data.js';
import { formatKind } from './format-code.js';
import { gridOf } from './grid.js';
import { momentOf } from './periods.js';
import type { Chart, Field } from './view-types.js';

const total = (name: string): Field => ({ name, type: 'number', total: true });
/** Rows of `x`, `v` and `s`, with `v` a total. */
const of = (cells: unknown[][], chart: Partial<Chart> = {}, view = {}) => ({
  rows: cells.map(([x, v, s]) => ({ x, v, s })),
  columns: ['x', 'v', 's'],
  fields: [total('v')],
  view: { chart: { kind: 'line' as const, x: 'x', y: ['v'], ...chart }, ...view },
});
const labelsOf = (labels: unknown[], chart?) =>
  chartData(
    of(
      labels.map((x) => [x, 1]),
      chart,
    ),
  )!.labels;
const seriesOf = (result, room?) =>
  chartData(result, room)!.series.map(({ name, values }) => [name, ...values]);

describe('labels', () => {
  it.each([
    [
      ['2024-02', '2023-11'],
      ['2023-11', '2023-12', '2024-01', '2024-02'],
    ],
    [
      ['2024-Q2', '2023-Q4'],
      ['2023-Q4', '2024-Q1', '2024-Q2'],
    ],
    [
      ['2021-W02', '2020-W52'],
      ['2020-W52', '2020-W53', '2021-W01', '2021-W02'],
    ],
    [
      ['2024-W52', '2025-W02'],
      ['2024-W52', '2025-W01', '2025-W02'],
    ],
    [
      ['2024-03-01', '2024-02-27', '2024-02-28'],
      ['2024-02-27', '2024-02-28', '2024-02-29', '2024-03-01'],
    ],
    [
      ['2024-03-01', '2024-01-01'],
      ['2024-01-01', '2024-03-01'],
    ],
    [
      ['2024-01-01T09:00Z', '2024-01-01T10:00+02:00'],
      ['2024-01-01T10:00+02:00', '2024-01-01T09:00Z'],
    ],
    [
      [new Date(5), new Date(1)],
      [new Date(1), new Date(5)],
    ],
    [
      [4, 1, 3],
      [1, 2, 3, 4],
    ],
    [
      [30, 10],
      [10, 30],
    ],
    [
      ['b', '2024-01', 'a'],
      ['b', '2024-01', 'a'],
    ],
  ])('of a line along %j are %j', (given, labels) => {
    expect(labelsOf(given)).toEqual(labels);
  });

  it("of bars keep the rows' order, unless they are times", () => {
    expect(labelsOf([2024, 2021, ''], { kind: 'bar' })).toEqual([2024, 2021, null]);
    expect(labelsOf([null, '2024-02', '2024-01'], { kind: 'bar' })).toEqual([
      '2024-01',
      '2024-02',
      null,
    ]);
  });

  it('stay few for periods that are ages apart', () => {
    const labels = labelsOf(['0001-01', '5000-01', '9999-12']);
    expect([labels.length, labels.at(-2)]).toEqual([2004, '5000-02']);
  });
});

describe('series', () => {
  it('have a gap where they lack a period, and leave total rows out', () => {
    const cells = [
      ['2024-01', 1, 'a'],
      ['2024-03', 2, 'a'],
      ['2024-02', 3n, null],
      ['Total', 6],
    ];
    expect(seriesOf(of(cells, { split: 's' }, { totalRows: [3] }))).toEqual([
      ['a', 1, null, 2],
      ['(missing)', null, 3, null],
    ]);
  });

  it('are named by both the split and the column where there are several of each', () => {
    const result = {
      rows: [{ x: 'a', s: [1], p: 1, q: 2 }],
      view: { chart: { kind: 'bar', x: 'x', y: ['p', 'q'], split: 's' } },
    };
    expect(seriesOf(result)).toEqual([
      ['[1], p', 1],
      ['[1], q', 2],
    ]);
  });

  it('say what is left out', () => {
    const cells = [
      [1, 1, 'a'],
      [1, -9, 'b'],
      [1, 5, 'c'],
      [2, 'n/a', 'a'],
      [null, 0, 'a'],
    ];
    const { series, notes } = chartData(of(cells, { split: 's' }), { mostSeries: 2 })!;
    expect(series.map(({ name }) => name)).toEqual(['b', 'c']);
    expect(notes).toEqual([
      'Left out 1 value that is no number.',
      'Left out what has no "x".',
      'Showing the largest 2 of 3 series.',
    ]);
    expect(
      chartData(
        of([
          [1, 1],
          [2, 'a'],
          [3, Infinity],
        ]),
      )!.notes,
    ).toEqual(['Left out 2 values that are no numbers.']);
  });

  it.each([
    [
      of([
        ['a', 1],
        ['a', 2],
      ]),
      'Two rows are for "a", but a chart has one place for them: summarize',
    ],
    [
      of(
        [
          ['a', 1, 'b'],
          ['a', 2, 'b'],
        ],
        { split: 's' },
      ),
      'one row for each "x" and "s"',
    ],
    [of([['a', 'b']]), '"v" has none'],
    [of([['a', 1]], { y: [] }), 'a column of numbers beside "x"'],
    [of([['a', 1]], { y: ['w'] }), '"w", which the result lacks'],
  ])('are refused where they would mislead: %#', (result, message) => {
    expect(() => chartData(result)).toThrow(refusal('argument', message));
  });
});

describe('with no chart asked for', () => {
  const picked = (rows, totals: string[], view?) => {
    const data = chartData({
      rows,
      columns: Object.keys(rows[0]),
      fields: totals.map(total),
      view,
    });
    return data && [data.kind, data.labels, data.series.map(({ name }) => name), ...data.notes];
  };

  it.each([
    [[{ shop: 'a', m: '2024-01', v: 1 }], ['v'], ['line', ['2024-01'], ['a']]],
    [[{ shop: 'a', month: 2, v: 1 }], ['v'], ['line', [2], ['a']]],
    [[{ shop: 'a', target: 2, v: 1, n: 1 }], ['v', 'n'], ['bar', ['a'], ['v', 'n']]],
    [
      [
        { k: 'a', s: 'b', v: 1, n: 1 },
        { k: 'a', s: 'c', v: 1, n: 1 },
      ],
      ['v', 'n'],
      ['bar', ['a'], ['b', 'c'], 'Showing only "v" of 2 columns of numbers.'],
    ],
    [[{ year: 2024, note: 'x', v: 1 }], [], ['line', [2024], ['v']]],
    [[{ k: 'a', 2022: 1, 2023: 2 }], ['2022', '2023'], ['line', [2022, 2023], ['a']]],
    [[{ a: 5, b: 1 }], [], ['bar', [5], ['b']]],
    [[{ a: 5, b: 1 }], ['a', 'b'], undefined],
    [[{ a: 'x', b: 'y' }], [], undefined],
  ])('%j with the totals %j gives %j', (rows, totals, chart) => {
    expect(picked(rows, totals)).toEqual(chart);
  });

  it("has a pivot's periods as labels, without its totals", () => {
    const rows = [
      { shop: 'a', '2024-01': 1, '2024-02': 2, All: 3 },
      { shop: 'All', '2024-01': 1, '2024-02': 2, All: 3 },
    ];
    expect(
      picked(rows, ['2024-01', '2024-02', 'All'], { totalRows: [1], totalColumns: ['All'] }),
    ).toEqual(['line', ['2024-01', '2024-02'], ['a']]);
  });
});

it('makes a grid of any rows', () => {
  const { fields, cell } = gridOf({
    rows: [{ a: '2024-01', b: 1 }, { a: '2024-01-01', b: true }, 5, null],
  });
  expect(fields).toEqual([
    { name: 'a', type: 'text' },
    { name: 'b', type: 'any' },
    { name: 'value', type: 'number' },
  ]);
  expect([cell(5, 'value'), cell(5, 'a'), cell({}, 'toString')]).toEqual([5, undefined, undefined]);
  expect(() => gridOf(undefined as never)).toThrow(refusal('argument', 'a list of rows'));
});

it.each(['2024-13', '2024-02-30', '2024-W54', 'abcd-ef', new Date(NaN), 2024])(
  'takes %s for no moment',
  (value) => {
    expect(momentOf(value)).toBeUndefined();
  },
);

it.each([
  ['0 "days"', 'number'],
  ['[Red]General', 'number'],
  ['mmm yy', 'date'],
  ['[h]:mm', 'hours'],
])('takes the format %s for a %s', (code, kind) => {
  expect(formatKind(code)).toBe(kind);
});
