import { readFileSync } from 'node:fs';
import { readRecords, readShape, type ReadRecordsOptions } from '@mangler/formats';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import {
  formula,
  workbookOf,
  type TestCell,
  type TestSheet,
} from '../../fixtures/make-workbook.js';
import { xlsx } from '../xlsx.js';

async function read(sheet: TestSheet | TestSheet['rows'], options?: ReadRecordsOptions) {
  const stream = readRecords(await workbookOf({ Data: sheet }), { format: xlsx, ...options });
  const records = await stream.toArray();
  return {
    records,
    fields: stream.fields,
    notes: stream.notes,
    said: stream.notes.map(({ message }) => message).join('\n'),
  };
}

async function column(cells: TestCell[], options?: ReadRecordsOptions) {
  const result = await read([['id', 'v'], ...cells.map((cell, at) => [`r${at}`, cell])], options);
  return { ...result, values: result.records.map((record) => (record as { v: unknown }).v) };
}

// LibreOffice Calc 7.4 saved each fixture as a workbook, and as CSV with American and German settings.
describe.each([
  [
    'sales',
    [
      {
        day: '2024-03-01',
        shop: 'Köln',
        zip: '01067',
        units: 3,
        price: 1200.5,
        amount: 3601.5,
        share: 0.125,
      },
      {
        day: '2024-03-14',
        shop: 'Ulm; "Alt", Süd',
        zip: '89073',
        units: 12,
        price: 0.1,
        amount: 1.2,
        share: 0.011,
      },
      {
        day: '2024-04-28',
        shop: 'Bonn',
        zip: '53111',
        units: 1,
        price: -40,
        amount: -40,
        share: null,
      },
      {
        day: '2024-05-31',
        shop: 'Hof\nNord',
        zip: '09111',
        units: 1500,
        price: 2.25,
        amount: 3375,
        share: null,
      },
    ],
  ],
  [
    'budget',
    [
      { item: 'Rent', '2024-01-01': 1250.75, '2024-02-01': 1250.75 },
      { item: 'Power', '2024-01-01': 80.5, '2024-02-01': 95.25 },
      { item: 'Trains', '2024-01-01': 310, '2024-02-01': null },
      { item: 'Hotels', '2024-01-01': -45.5, '2024-02-01': 1020 },
    ],
  ],
  [
    'shifts',
    [
      {
        who: 'Ada',
        start: '2024-06-28T17:30:00',
        break: '09:30:00',
        worked: '255:10:10',
        rate: 0.5,
      },
      { who: 'Bo', start: '2024-12-31T00:00:00', break: '00:05:09', worked: '06:00:00', rate: 12 },
      { who: '2x', start: '2025-01-13T23:59:00', break: null, worked: '36:00:00', rate: 1234.5678 },
    ],
  ],
])('the sheet %s', (stem, records) => {
  it.each(['.xlsx', '-en.csv', '-de.csv'])('gives its records from %s', async (ending) => {
    const bytes = readFileSync(new URL(`../../fixtures/${stem}${ending}`, import.meta.url));
    const options = { formats: [xlsx], name: stem + ending };
    expect(await readRecords(bytes, { ...options, footer: 'skip' }).toArray()).toEqual(records);
    if (stem !== 'shifts')
      await expect(readRecords(bytes, options).toArray()).rejects.toThrow(
        refusal('syntax', 'a total'),
      );
  });
});

describe('a column', () => {
  it('has the type and the commonest format of its cells', async () => {
    const { fields } = await read([
      ['n', 'day', 'on', 'word', 'mixed'],
      [[1, '0.0%'], [45000, 14], true, 'a', 1],
      [[2, 4], [45001, 14], false, 'b', 'x'],
      [[3, 4], null, true, 'c', 'y'],
    ]);
    expect(fields).toEqual([
      { name: 'n', type: 'number', format: '#,##0.00' },
      { name: 'day', type: 'date' },
      { name: 'on', type: 'boolean' },
      { name: 'word', type: 'text' },
      { name: 'mixed', type: 'any' },
    ]);
  });

  it('keeps text among numbers, and says so', async () => {
    const { values, said } = await column([
      1,
      2,
      3,
      '4',
      'soon',
      'n/a',
      { xml: ' t="e"><v>#REF!</v></c>' },
    ]);
    expect(values).toEqual([1, 2, 3, '4', 'soon', null, null]);
    expect(said).toMatch(/"4" on line 5.*as text[^]*"soon"[^]*"n\/a"[^]*error "#REF!"/);
  });

  it('takes the type that an option gives', async () => {
    const types = (v: 'text' | 'number' | 'boolean') => ({ types: { v } });
    expect((await column([1.234, '1.200,50', '-', '007'], types('number'))).values).toEqual([
      1.234,
      1200.5,
      null,
      7,
    ]);
    expect((await column([1.5, true, [45351, 14]], types('text'))).values).toEqual([
      '1.5',
      'true',
      '2024-02-29',
    ]);
    expect((await column([true, 'FALSE'], types('boolean'))).values).toEqual([true, false]);
    await expect(column([1, true], types('number'))).rejects.toThrow(
      refusal('syntax', 'is no number', { cell: 'B3' }),
    );
    expect((await column([1, 'x', 2], { ...types('number'), badLines: 'skip' })).values).toEqual([
      1, 2,
    ]);
    await expect(column(['1.200'], types('number'))).rejects.toThrow(
      refusal('syntax', 'could be 1.2 or 1200', { cell: 'B2' }),
    );
  });

  it('reads dates that were typed as text, on request', async () => {
    expect((await column(['3/5/2024', [45351, 14]], { dates: 'day-first' })).values).toEqual([
      '2024-05-03',
      '2024-02-29',
    ]);
    expect((await column([1.234, ' a '], { numbers: 'text' })).values).toEqual(['1.234', ' a ']);
    expect((await column([1.234], { numbers: 'comma' })).values).toEqual([1.234]);
  });
});

describe('the table of a sheet', () => {
  it('names the sheet in a note', async () => {
    const { records, notes } = await read([['Two\nlines'], [], ['k', 'n'], ['a', 1]]);
    expect(records).toEqual([{ k: 'a', n: 1 }]);
    expect(notes).toMatchObject([{ code: 'layout', sheet: 'Data', line: 3 }]);
  });

  it('asks about a first row of data, unless its type or a filter makes it names', async () => {
    const rows = [
      ['k', 5],
      ['a', 1],
    ];
    await expect(read(rows)).rejects.toThrow(
      refusal('syntax', /looks like data.*\(sheet "Data", row 1\)/),
    );
    const records = [{ k: 'a', 5: 1 }];
    expect((await read({ rows, tail: '<autoFilter ref="A1:B2"/>' })).records).toEqual(records);
    expect(
      (
        await read([
          ['k', '5'],
          ['a', 1],
        ])
      ).records,
    ).toEqual(records);
  });

  it('takes a row of sums for a total, whatever its label', async () => {
    const rows = [
      ['k', 'n'],
      ['a', 1],
      ['b', 2],
      ['Both', formula('SUBTOTAL(9,B2:B3)', 3)],
      ['c', 5],
    ];
    await expect(read(rows)).rejects.toThrow(refusal('syntax', 'a total', { line: 4 }));
    expect((await read(rows, { footer: 'skip' })).records).toHaveLength(3);
  });

  it('takes no running sum for a total', async () => {
    const rows = [
      ['n', 'so far'],
      [1, formula('SUM(A$2:A2)', 1)],
      [2, formula('SUM(A$2:A3)', 3)],
    ];
    expect((await read(rows)).records).toHaveLength(2);
  });

  it("leaves out a defined table's totals", async () => {
    const sheet = {
      rows: [
        ['k', 'n'],
        ['a', 1],
        ['Mean', 1],
      ],
      table: 'name="T" ref="A1:B3" totalsRowCount="1"',
    };
    expect((await read(sheet)).records).toEqual([{ k: 'a', n: 1 }]);
    expect((await read(sheet, { footer: 'keep' })).records).toHaveLength(2);
  });

  it('keeps hidden rows, with a note', async () => {
    const { records, said } = await read([
      ['n'],
      [1],
      '<row r="3" hidden="1"><c r="A3"><v>2</v></c></row>',
    ]);
    expect(records).toEqual([{ n: 1 }, { n: 2 }]);
    expect(said).toContain('Kept 1 hidden row, the first on line 3');
  });

  it('repeats a merged label or date in the rows that have a cell of their own', async () => {
    const merges = ['B2:B4', 'C2:C3', 'D2:E3', 'A7:A9', 'A1:B1'].map(
      (ref) => `<mergeCell ref="${ref}"/>`,
    );
    const rows = [
      ['k', 'team', 'n', 'day'],
      ['a', 'IT', 5, [45351, 14]],
      ['b'],
      [],
      ['c', null, 1],
    ] satisfies TestCell[][];
    expect(
      (await read({ rows, tail: `<mergeCells>${merges.join('')}</mergeCells>` })).records,
    ).toEqual([
      { k: 'a', team: 'IT', n: 5, day: '2024-02-29' },
      { k: 'b', team: 'IT', n: null, day: '2024-02-29' },
      { k: 'c', team: null, n: 1, day: null },
    ]);
  });

  it('counts the rows that the file leaves out as empty', async () => {
    const rows = [['n'], [1], '<row r="5003"><c r="A5003"><v>2</v></c></row>'];
    expect((await read(rows, { emptyRows: 'keep' })).records).toHaveLength(5002);
  });

  describe('below its sample', () => {
    const rows: TestCell[][] = [
      ['k', 'n'],
      ...Array.from({ length: 5000 }, (_, at) => [`k${at % 7}`, at + 0.5]),
    ];

    it('gains a column for a cell further right', async () => {
      const { records, said } = await read([...rows, ['z', 1, null, 'seen']], { sample: 5 });
      expect(records.slice(-2)).toEqual([
        { k: 'k1', n: 4999.5 },
        { k: 'z', n: 1, column4: 'seen' },
      ]);
      expect(said).toContain('Column 4 has no name');
    });

    it('gives the rows above a total, and then asks', async () => {
      const bytes = await workbookOf({ Data: [...rows, ['All', formula('SUM(B2:B5001)', 1)]] });
      const seen: unknown[] = [];
      const reading = async () => {
        for await (const record of readRecords(bytes, { format: xlsx, sample: 5 }))
          seen.push(record);
      };
      await expect(reading()).rejects.toThrow(refusal('syntax', 'a total', { line: 5002 }));
      expect(seen).toHaveLength(5000);
    });

    it('ends at a remark below a gap', async () => {
      const { records } = await read([...rows, [], ['Source: us'], ['x', 1]], {
        sample: 5,
        footer: 'skip',
      });
      expect(records).toHaveLength(5000);
    });
  });

  it('is a document like any other', async () => {
    const bytes = await workbookOf({
      Data: [
        ['k', 'n'],
        ['a', 1],
      ],
    });
    expect(await readRecords(bytes, { format: xlsx, at: 'n' }).toArray()).toEqual([1]);
    expect(JSON.stringify(await readShape(bytes, { format: xlsx }))).toContain('[].k');
  });
});
