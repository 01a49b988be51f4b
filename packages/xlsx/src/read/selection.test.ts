import { readRecords, type ReadRecordsOptions } from '@mangler/formats';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { workbookOf } from '../../fixtures/make-workbook.js';
import { findTables } from '../find-tables.js';
import { xlsx } from '../xlsx.js';

const names = {
  corner: "'Bo''s list'!$B$2:$B$3",
  rate: '0.19',
  '_xlnm.Print_Area': 'Jan!$A$1:$A$2',
};
const book = await workbookOf(
  {
    Jan: [
      ['k', 'n'],
      ['a', 1],
    ],
    Empty: [[{ xml: ' s="0"/>' }]],
    Feb: [['February'], [], ['n', 'k', 'note'], [2, 'b', 'late']],
    "Bo's list": {
      rows: [
        ['x', 'left'],
        [null, 'id', 'town', 'right'],
        [null, 7, 'Ulm'],
        [null, 8, 'Hof'],
        [9],
        [null, 'below'],
      ],
      state: 'hidden',
      table: 'name="Table1" displayName="Shop_list" ref="B2:C4"',
    },
    Bare: {
      rows: [[1, 2]],
      state: 'veryHidden',
      table: 'name="Pairs" ref="A1:B1" headerRowCount="0"',
    },
  },
  {
    index: `<definedNames>${Object.entries(names)
      .map(([name, cells]) => `<definedName name="${name}">${cells}</definedName>`)
      .join('')}</definedNames>`,
  },
);
const open = (options?: ReadRecordsOptions) => readRecords(book, { format: xlsx, ...options });
const read = (options?: ReadRecordsOptions) => open(options).toArray();
const SHOPS = [
  { id: 7, town: 'Ulm' },
  { id: 8, town: 'Hof' },
];

describe('sheet', () => {
  it('is asked for among the visible sheets that have cells', async () => {
    const choices = ['Jan', 'Feb', '*'].map((sheet): unknown =>
      expect.objectContaining({ options: { sheet } }),
    );
    await expect(read()).rejects.toThrow(
      refusal('syntax', '"Jan", "Feb". Set `sheet`', { choices }),
    );
  });

  it('is not needed for one such sheet, or for none', async () => {
    const one = await workbookOf({ Empty: [], Data: [['n'], [1]] });
    expect(await readRecords(one, { format: xlsx }).toArray()).toEqual([{ n: 1 }]);
    for (const none of [await workbookOf({ A: [], B: [] }), await workbookOf({ A: [] })])
      expect(await readRecords(none, { format: xlsx }).toArray()).toEqual([]);
  });

  it('is a name in any case', async () => {
    expect(await read({ sheet: 'jan' })).toEqual([{ k: 'a', n: 1 }]);
    await expect(read({ sheet: 'Mar' })).rejects.toThrow(
      refusal('argument', 'the sheets are "Jan", "Empty"', { option: 'sheet' }),
    );
    expect(() => open({ sheet: 1 as never })).toThrow(refusal('argument', 'sheet'));
  });

  it('reads all sheets as one, each with its own header', async () => {
    const stream = open({ sheet: '*', sourceColumn: 'month', types: { note: 'text' } });
    expect(await stream.toArray()).toEqual([
      { k: 'a', n: 1, month: 'Jan' },
      { k: 'b', n: 2, note: 'late', month: 'Feb' },
    ]);
    expect(stream.columns).toEqual(['k', 'n', 'note', 'month']);
    expect(stream.notes).toContainEqual(expect.objectContaining({ sheet: 'Feb', line: 3 }));
  });

  it('reads a list of sheets in its order', async () => {
    expect(await read({ sheet: ['Feb', 'Empty', 'Jan'], at: 'n' })).toEqual([2, 1]);
  });
});

describe('range', () => {
  it.each([
    [{ sheet: "Bo's list", range: 'B2:C4' }, SHOPS],
    [{ sheet: "Bo's list", range: 'c4:b2' }, SHOPS],
    [{ range: "'Bo''s list'!$B$2:$C$5" }, SHOPS],
    [{ range: 'shop_LIST' }, SHOPS],
    [{ range: 'Shop_list', sheet: "Bo's list" }, SHOPS],
    [{ range: 'corner' }, [{ id: 7 }]],
    [{ range: 'Pairs' }, [{ column1: 1, column2: 2 }]],
    [{ sheet: 'Feb', range: 'B3' }, [{ k: 'b', note: 'late' }]],
    [{ sheet: 'Feb', range: '3:4' }, [{ n: 2, k: 'b', note: 'late' }]],
    [{ sheet: '*', range: 'B:B' }, [{ n: 1 }, { k: 'b' }]],
  ])('%j picks cells', async (options, records) => {
    expect(await read(options)).toEqual(records);
  });

  it('names the cell of an error as the sheet does', async () => {
    await expect(read({ range: 'Shop_list', types: { town: 'number' } })).rejects.toThrow(
      refusal('syntax', `(sheet "Bo's list", cell C3)`),
    );
  });

  it.each([
    [{ range: 'Shops' }, 'names are "Shop_list", "Pairs", "corner"'],
    [{ range: 'rate' }, 'cannot find "rate"'],
    [{ range: 'A1:B2:C3' }, 'cannot find'],
    [{ range: 'ZZZ1' }, 'cannot find'],
    [{ range: 'Mar!A1:B2' }, '`range` names "Mar"'],
    [{ range: 'Shop_list', sheet: 'Jan' }, `is on the sheet "Bo's list"`],
  ])('%j is refused', async (options, text) => {
    await expect(read(options)).rejects.toThrow(refusal('argument', text, { option: 'range' }));
  });
});

describe('findTables', () => {
  it('finds sheets and defined tables, and lists the sheets that are left', async () => {
    expect(await findTables(book, ['feb', 'shopList', 'rates'])).toEqual({
      tables: { feb: { sheet: 'Feb' }, shopList: { range: 'Shop_list' } },
      sheets: ['Jan'],
    });
  });
});
