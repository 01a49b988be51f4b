import type { ChartKind, Viewable } from '@mangler/core';
import fc from 'fast-check';
import { DOMParser } from 'linkedom';
import { expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { pickChart, toSvg } from '../index.js';

const of = (kind: ChartKind, cells: unknown[][], more: Partial<Viewable> = {}): Viewable => ({
  rows: cells.map(([x, v, s]) => ({ x, v, s })),
  fields: [
    { name: 'x', type: 'any' },
    { name: 'v', type: 'number', total: true },
    { name: 's', type: 'text' },
  ],
  ...more,
  view: {
    chart: { kind, x: 'x', y: ['v'], ...(cells[0]?.length === 3 && { split: 's' }) },
    ...more.view,
  },
});
const list = (length: number, make: (at: number) => unknown[]) =>
  Array.from({ length }, (_, at) => make(at));
const day = (at: number) => new Date(Date.UTC(2020, 0, 1 + at)).toISOString().slice(0, 10);

async function drawn(result: Viewable, width?: number) {
  const svg = new DOMParser().parseFromString(
    await toSvg(result, { width }),
    'image/svg+xml',
  ) as unknown as Document;
  const all = (selector: string) => Array.from(svg.querySelectorAll(selector));
  const texts = (selector: string) => all(selector).map(({ textContent }) => textContent);
  return {
    all,
    texts,
    ticks: (axis: string) => texts(`[aria-label="${axis}-axis tick label"] text`),
  };
}

it("has marks that are the result's values, as its own axis measures them", async () => {
  const cell = fc.tuple(
    fc.integer({ min: 1, max: 9 }),
    fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 100),
    fc.constantFrom('a', 'b', 'c', 'd'),
  );
  const cells = fc.uniqueArray(cell, {
    minLength: 1,
    maxLength: 20,
    selector: ([x, , s]) => `${x}${s}`,
  });
  const kinds = fc.constantFrom<ChartKind>('bar', 'stacked', 'line');
  const property = fc.asyncProperty(
    cells,
    kinds,
    fc.constantFrom('2024-0', 'shop '),
    async (given, kind, prefix) => {
      const rows = given.map(([x, v, s]) => [prefix + x, v, s] as [string, number, string]);
      const { all } = await drawn(
        of(kind, [...rows, ['Total', 1e9, null]], { view: { totalRows: [rows.length] } }),
      );
      const way = all('[aria-label="y-grid"]').length > 0 ? 'y' : 'x';
      const ticks = all(`[aria-label="${way}-axis tick label"] text`).map((tick) => ({
        value: Number(tick.textContent.replaceAll(',', '')),
        pixel: Number(
          tick.getAttribute('transform')!.match(/[-\d.e]+(?=[,)])/g)![way === 'x' ? 0 : 1],
        ),
      }));
      const [low, high] = [ticks[0]!, ticks.at(-1)!];
      const valueAt = (pixel: number) =>
        low.value + ((pixel - low.pixel) * (high.value - low.value)) / (high.pixel - low.pixel);
      const marks = new Map(all('title').map((tip) => [tip.textContent, tip.parentElement!]));
      expect(all('title')).toHaveLength(rows.length);
      for (const [x, value, series] of rows) {
        const mark = marks.get(`${x}, ${series}: ${(value + 0).toLocaleString('en')}`)!;
        const read = (name: string) => Number(mark.getAttribute(name));
        if (kind === 'line') expect(valueAt(read('cy'))).toBeCloseTo(value, 3);
        else {
          const ends = [read(way), read(way) + read(way === 'x' ? 'width' : 'height')].map(valueAt);
          const [from, to] = ends.sort((a, b) => Math.abs(a) - Math.abs(b)) as [number, number];
          expect(to - from).toBeCloseTo(value, 3);
          if (kind === 'bar') expect(from).toBeCloseTo(0, 3);
        }
      }
    },
  );
  await fc.assert(property, runs(60));
});

it('breaks a line where a series lacks a period, and puts the months in order', async () => {
  const cells = [
    ['2024-04', 1, 'a'],
    ['2024-01', 2, 'a'],
    ['2024-03', 3, 'a'],
    ...list(4, (at) => [`2024-0${at + 1}`, 1, 'b']),
  ];
  const { all, ticks } = await drawn(of('line', cells));
  expect(
    all('[aria-label="line"] path').map((path) => path.getAttribute('d')!.replace(/[^ML]/g, '')),
  ).toEqual(['MML', 'MLLL']);
  expect(ticks('x')).toEqual(['2024-01', '2024-02', '2024-03', '2024-04']);
});

it('joins readings that two series took at different moments', async () => {
  const { all } = await drawn(
    of(
      'line',
      list(4, (at) => [`2024-01-01T10:0${at}`, at, 'ab'[at % 2]]),
    ),
  );
  expect(
    all('[aria-label="line"] path').map((path) => path.getAttribute('d')!.replace(/[^ML]/g, '')),
  ).toEqual(['ML', 'ML']);
});

it('keeps a spike and a gap of a long line, and says that it is thinned', async () => {
  const cells = list(4000, (at) => [day(at), at === 1234 ? 99 : at % 7]).toSpliced(2000, 1);
  const { all, texts, ticks } = await drawn(of('line', cells));
  expect(texts('title')).toContain(`${day(1234)}, v: 99`);
  expect(all('[aria-label="line"] path')[0]!.getAttribute('d')!.match(/M/g)).toHaveLength(2);
  expect(texts('text')).toContain('Drawn through the highs and lows of 4000 points.');
  expect(ticks('x')).toContain('2024');
});

it('has round ticks along many numbers, and the labels themselves in another language', async () => {
  expect(
    (
      await drawn(
        of(
          'line',
          list(101, (at) => [at, 1]),
        ),
      )
    ).ticks('x'),
  ).toEqual(['0', '20', '40', '60', '80', '100']);
  const ticks = (
    await drawn(
      of(
        'line',
        list(50, (at) => [day(at), 1]),
        { view: { locale: 'de' } },
      ),
    )
  ).ticks('x');
  expect([ticks[0], ticks.length < 12]).toEqual(['2020-01-01', true]);
});

it.each([
  [
    of(
      'bar',
      list(41, (at) => [`s${at}`, 1]),
    ),
    'Showing the first 40 of 41 labels.',
  ],
  [
    of(
      'bar',
      list(400, (at) => [day(at), 1]),
    ),
    'Showing the last 373 of 400 labels.',
  ],
  [
    of(
      'stacked',
      list(13, (at) => ['a', at + 1, `s${at}`]),
    ),
    'Showing the largest 12 of 13 series.',
  ],
  [of('bar', []), 'There are no values to draw.'],
])('says what it leaves out: %#', async (result, note) => {
  expect((await drawn(result)).texts('text')).toContain(note);
});

it.each([
  ['$#,##0.00', 40, ['$0', '$10', '$20', '$30', '$40']],
  ['0.0%', 0.4, ['0%', '10%', '20%', '30%', '40%']],
  ['0', 0.4, ['0', '0.1', '0.2', '0.3', '0.4']],
  [undefined, 2, ['0', '1', '2']],
  [undefined, 0, ['0', '1']],
])('has ticks in the format %s that tell values up to %s apart', async (format, value, ticks) => {
  const fields = [{ name: 'v', type: 'number' as const, total: true, format }];
  expect((await drawn(of('line', [['a', value]], { fields, columns: ['x'] }))).ticks('y')).toEqual(
    ticks,
  );
});

it('keeps both ends of a label that is too long, and wraps a legend', async () => {
  const name = (end: string) => `Start ${'WORD 語 word '.repeat(20)}${end}`;
  const { ticks, all } = await drawn(
    of('bar', [
      [name('East'), 1, name('a')],
      ['x'.repeat(99), 2, name('b')],
      [null, 3, name('a')],
    ]),
    400,
  );
  expect(ticks('y')).toEqual([
    expect.stringMatching(/^Start.*….*East$/),
    expect.stringContaining('…'),
    '(missing)',
  ]);
  expect(all('rect[rx]').map((swatch) => swatch.getAttribute('x'))).toEqual(['16', '16']);
});

it("stands bars up along numbers, in the rows' order", async () => {
  expect(
    (
      await drawn(
        of('bar', [
          [2024, 1],
          [2021, 2],
        ]),
      )
    ).ticks('x'),
  ).toEqual(['2024', '2021']);
});

it('has plain attributes only', async () => {
  const svg = await toSvg(of('line', [['a', 1, 'b']], { view: { title: 'T' } }));
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).not.toMatch(/style|class=|var\(|currentColor| id=/);
});

it('picks a chart, or says that there is none', async () => {
  const rows = [{ a: 'x', b: 1, c: 2 }];
  expect(pickChart({ rows })).toEqual({ kind: 'bar', x: 'a', y: ['b', 'c'] });
  expect(pickChart(of('line', []))).toEqual({ kind: 'line', x: 'x', y: ['v'] });
  expect((await drawn({ rows })).texts('title')).toEqual(['x, b: 1', 'x, c: 2']);
  await expect(toSvg({ rows: ['a'] })).rejects.toThrow(refusal('argument', 'a column of numbers'));
  await expect(toSvg({ rows }, { width: 10 })).rejects.toThrow(refusal('argument', 'from 240'));
  await expect(toSvg(undefined as never)).rejects.toThrow(refusal('argument', 'a list of rows'));
});
