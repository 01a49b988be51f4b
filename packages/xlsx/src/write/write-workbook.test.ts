import type { Viewable } from '@mangler/core';
import { readRecords, writeRecords } from '@mangler/formats';
import { readXlsx } from 'hucre/xlsx';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { Archive } from '../read/archive.js';
import { xlsx } from '../xlsx.js';
import { writeWorkbook } from './write-workbook.js';

async function write(records: Parameters<typeof writeRecords>[0], columns?: string[]) {
  const chunks = [];
  for await (const chunk of writeRecords(records, { format: xlsx, columns })) chunks.push(chunk);
  return Buffer.concat(chunks);
}

async function partOf(bytes: Uint8Array, path: string) {
  let text = '';
  for await (const piece of new Archive(bytes).text(`xl/${path}.xml`, Infinity)) text += piece;
  return text;
}

const readBack = (bytes: Uint8Array) =>
  readRecords(bytes, { format: xlsx, footer: 'keep' }).toArray();

/** The first sheet as another reader sees it. */
async function sheetOf(result: Viewable) {
  const sheet = (await readXlsx(await write(result), { readStyles: true })).sheets[0]!;
  return {
    ...sheet,
    styleAt: (row: number, column: number) => sheet.cells!.get(`${row},${column}`)?.style,
  };
}

describe('values', () => {
  it('read back as they were', async () => {
    const records = [
      {
        text: '=1+1',
        code: '00103',
        n: -1.5,
        on: true,
        day: '2024-02-29',
        at: '2024-02-29T09:30:00',
        clock: '09:30:00',
      },
      {
        text: '#N/A',
        code: '_x000D_x0041_\r\u0001<&',
        n: 1e-7,
        on: false,
        day: null,
        at: '2024-03-01T00:00:00.250',
        clock: '23:59:59',
      },
    ];
    const stream = readRecords(await write(records), { format: xlsx });
    expect(await stream.toArray()).toEqual(records);
    expect(stream.fields.map(({ type }) => type)).toEqual([
      'text',
      'text',
      'number',
      'boolean',
      'date',
      'date',
      'text',
    ]);
  });

  it.each([
    [7n, 7],
    [10n ** 15n, '1000000000000000'],
    [2 ** 53 - 1, '9007199254740991'],
    [1e300, 1e300],
    [Infinity, 'Infinity'],
    [NaN, null],
    [new Date('2024-02-29T09:30:00Z'), '2024-02-29T09:30:00'],
    ['2024-02-29T09:30:00+01:00', '2024-02-29T09:30:00+01:00'],
    ['2024-02-29T09:30:00.123456', '2024-02-29T09:30:00.123456'],
    ['2023-02-29', '2023-02-29'],
    ['1899-05-01', '1899-05-01'],
    ['2024-03', '2024-03'],
  ])('%s loses nothing', async (v, stored) => {
    expect(await readBack(await write([{ k: 'a', v }]))).toEqual([{ k: 'a', v: stored }]);
  });

  it('read back from a sheet that is too large to be built whole', async () => {
    const records = [
      { day: '2024-02-29', text: '#N/A', n: 1.5 },
      { day: null, text: '=1+1', n: 2 },
    ];
    const chunks = writeWorkbook(readRecords(JSON.stringify(records)), undefined, 5);
    expect(await readRecords(chunks, { format: xlsx }).toArray()).toEqual(records);
  });

  it('that are nested become columns', async () => {
    const records = [
      { id: 1, to: { town: 'Ulm' }, tags: ['a'] },
      { id: 2, to: null },
    ];
    expect(await readBack(await write(records))).toEqual([
      { id: 1, 'to.town': 'Ulm', 'tags[0]': 'a' },
      { id: 2, 'to.town': null, 'tags[0]': null },
    ]);
    expect(await readBack(await write(records, ['tags', 'id']))).toEqual([
      { tags: '["a"]', id: 1 },
      { tags: null, id: 2 },
    ]);
    expect(await readBack(await write([]))).toEqual([]);
  });

  it.each<[string, () => Iterable<unknown>]>([
    ['32,767 characters, and "a" has 32768 in record 1', () => [{ a: 'x'.repeat(32_768) }]],
    ['16,384 columns', () => [{ a: Array<number>(16_385).fill(1) }]],
    ['1,048,575 rows', () => ({ [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) })],
  ])('past %s are refused', async (text, records) => {
    await expect(write(records())).rejects.toThrow(refusal('limit', text));
  });
});

const SALES: Viewable = {
  rows: [
    { month: '2024-04', shop: 'North', sales: 1234567.5, hours: 36 },
    { month: '2024-01', shop: 'North', sales: 90, hours: 1.5 },
    { month: '2024-01', shop: 'South', sales: 10, hours: null },
    { month: 'Total', shop: null, sales: 1234667.5, hours: 37.5 },
  ],
  fields: [
    { name: 'month', type: 'period', format: 'mmmm yyyy' },
    { name: 'shop', type: 'text' },
    { name: 'sales', type: 'number', total: true, format: '$#,##0.00' },
    { name: 'hours', type: 'number', total: true, format: '[h]:mm' },
  ],
  view: { title: "Bo's sales: 2024", totalRows: [3], totalColumns: ['hours'] },
};

describe('a result', () => {
  it('has its formats, bold totals, and a frozen header with filters', async () => {
    const sheet = await sheetOf(SALES);
    expect(sheet).toMatchObject({
      name: "Bo's sales 2024",
      freezePane: { rows: 1 },
      autoFilter: { range: 'A1:D4' },
    });
    expect(sheet.rows[1]![0]).toEqual(new Date('2024-04-01'));
    expect(sheet.rows[4]![0]).toBe('Total');
    expect([0, 1, 4].map((row) => sheet.styleAt(row, 2)?.font?.bold ?? false)).toEqual([
      true,
      false,
      true,
    ]);
    expect(sheet.styleAt(4, 2)?.numFmt).toBe('$#,##0.00');
    expect(sheet.styleAt(1, 3)?.font?.bold).toBe(true);
    expect(sheet.columns![2]!.width).toBeGreaterThan('$1,234,667.50'.length);
    expect((await readBack(await write(SALES)))[0]).toMatchObject({ hours: '36:00:00' });
  });

  it.each([
    ["'[a/b]'", 'a b'],
    ['???', 'Sheet1'],
    ['history', 'history 1'],
    [`${'x'.repeat(30)}😀`, 'x'.repeat(30)],
  ])('with the title %s has the sheet %s', async (title, name) => {
    expect((await sheetOf({ rows: [{ a: '東京' }], view: { title } })).name).toBe(name);
  });
});

describe('a chart', () => {
  it('lies on a second sheet with its series, which is read only by name', async () => {
    const chart = { kind: 'stacked', x: 'month', y: ['sales'], split: 'shop' } as const;
    const bytes = await write({ ...SALES, view: { ...SALES.view, chart } });
    expect(await readBack(bytes)).toHaveLength(4);
    expect(await readRecords(bytes, { format: xlsx, sheet: 'Chart' }).toArray()).toEqual([
      { month: '2024-01-01', North: 90, South: 10 },
      { month: '2024-02-01', North: null, South: null },
      { month: '2024-03-01', North: null, South: null },
      { month: '2024-04-01', North: 1234567.5, South: null },
    ]);
    expect(await partOf(bytes, 'charts/chart1')).toMatch(
      /"stacked".*North.*Chart!\$B\$2:\$B\$5.*South.*<c:min val="0"/,
    );
  });

  it.each([
    [[1, 2, 3], 3, /"gap"/],
    [[1, 20, 300], 300, /"span"/],
    [['2024-01-01', '2024-01-03', '2024-01-20'], 20, /"span"/],
    [[0.5, 1, 7], 3, /not to scale/],
  ])('along %j has %i places', async (places, count, mark) => {
    const rows = [...places, null].map((x) => ({ x, y: 1 }));
    const bytes = await write({
      rows,
      view: { title: 'Chart', chart: { kind: 'line', x: 'x', y: ['y'] } },
    });
    const chart = await partOf(bytes, 'charts/chart1');
    expect(chart).toContain(`'Chart 2'!$B$2:$B$${count + 1}<`);
    expect(chart).toMatch(mark);
    expect(await partOf(bytes, 'sharedStrings')).toContain('Left out what has no');
  });

  it('names its series in the format of their column', async () => {
    const chart = { kind: 'bar', x: 'shop', y: ['sales'], split: 'month' } as const;
    const bytes = await write({ ...SALES, view: { totalRows: [3], chart } });
    expect(await partOf(bytes, 'charts/chart1')).toContain('April 2024');
  });
});
