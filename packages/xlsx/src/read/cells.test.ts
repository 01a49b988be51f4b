import { readRecords } from '@mangler/formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { formula, workbookOf, type Extras, type TestCell } from '../../fixtures/make-workbook.js';
import { xlsx } from '../xlsx.js';
import { CellSpeller } from './cell-speller.js';
import { RowBuilder } from './row-builder.js';
import { SheetParser } from './sheet-parser.js';

async function valueOf(cell: TestCell, extras?: Extras) {
  const bytes = await workbookOf(
    {
      Data: [
        ['id', 'v'],
        ['a', cell],
      ],
    },
    extras,
  );
  return (await readRecords<{ v: unknown }>(bytes, { format: xlsx }).toArray())[0]!.v;
}

const typed = (type: string, value: string) => ({ xml: ` t="${type}"><v>${value}</v></c>` });

describe('a cell', () => {
  it.each<[TestCell, unknown]>([
    [0.1 + 0.2, 0.3],
    [1e-7, 1e-7],
    [2 ** 53 - 1, 2 ** 53 - 1],
    [1.234, 1.234],
    [typed('n', '1.50'), 1.5],
    [typed('n', '-0'), 0],
    [typed('n', 'NaN'), 'NaN'],
    [typed('n', ' '), null],
    [true, true],
    [false, false],
    ['12', '12'],
    ['TRUE', 'TRUE'],
    ['28.06.2024', '28.06.2024'],
    ['="01"', '="01"'],
    ['  a &amp; b ', 'a & b'],
    ['a_x000D_b_x005F_x000D_', 'a\rb_x000D_'],
    [typed('e', '#N/A'), null],
    [[7, '000'], '007'],
    [[1234567, '00000\\-0000'], '00123-4567'],
    [[1.5, '000'], 1.5],
    [[45000, '0" days"'], 45000],
    [[45000, '@'], 45000],
    [[45000, '"open'], 45000],
    [[45351, 14], '2024-02-29'],
    [[45351, 31], '2024-02-29'],
    [[45351.395833, 14], '2024-02-29T09:30:00'],
    [[45351, 22], '2024-02-29T00:00:00'],
    [[45351.9999999, 22], '2024-03-01T00:00:00'],
    [[45351.5000029, 'yyyy-mm-dd hh:mm:ss.000'], '2024-02-29T12:00:00.251'],
    [[1, 14], '1900-01-01'],
    [[61, 14], '1900-03-01'],
    [[-363, 14], '1899-01-01'],
    [[3e6, 14], 3e6],
    [[0.5, 22], '12:00:00'],
    [[0.395833333333333, 20], '09:30:00'],
    [[1.25, 20], '30:00:00'],
    [[45351.5, 20], '2024-02-29T12:00:00'],
    [[400, 46], '9600:00:00'],
    [[-0.25, '[h]:mm'], '-06:00:00'],
    [typed('d', '2024-02-29T00:00:00Z'), '2024-02-29'],
    [typed('d', '2024-02-29T09:30:00.5'), '2024-02-29T09:30:00.500'],
    [typed('d', 'PT30H05M00S'), '30:05:00'],
    [typed('d', '09:30:00'), '09:30:00'],
    [formula('1-1', 0), 0],
    [{ xml: ' t="str"><f>""</f><v></v></c>' }, null],
    [
      { xml: ' t="inlineStr"><v>0</v><is><r><t>a</t></r><r><t><![CDATA[<b>]]></t></r></is></c>' },
      'a<b>',
    ],
  ])('%j is %j', async (cell, value) => {
    expect(await valueOf(cell)).toEqual(value);
  });

  it('counts from 1904 where the workbook says so', async () => {
    const index = '<workbookPr date1904="1"/>';
    expect(await valueOf([0, 14], { index })).toBe('1904-01-01');
    expect(await valueOf([0.5, 20], { index })).toBe('12:00:00');
  });

  it('joins the runs of a shared text, without its readings', async () => {
    const texts =
      '<si/><si><r><t>東</t></r><rPh><t>ひ</t><r><t>がし</t></r></rPh><r><t>京</t></r></si>';
    expect(await valueOf(typed('s', '1'), { texts })).toBe('東京');
    expect(await valueOf(typed('s', '0'), { texts })).toBe(null);
    await expect(valueOf(typed('s', '2'), { texts })).rejects.toThrow(
      refusal('syntax', '"2" is no shared text (sheet "Data", cell B2)'),
    );
  });

  it.each<[TestCell, string]>([
    [formula('1+1', ''), ''],
    [{ xml: ' t="str"><f>A1</f></c>' }, ''],
    [formula('1+1', 0), '<calcPr fullCalcOnLoad="true"/>'],
  ])('refuses the formula %j, which has no result', async (cell, index) => {
    await expect(valueOf(cell, { index })).rejects.toThrow(
      refusal('syntax', /no saved result.*save it/, { sheet: 'Data', cell: 'B2', field: 'v' }),
    );
  });
});

describe('the XML of a sheet', () => {
  function rowsOf(xml: string, step = xml.length) {
    const lookups = { texts: ['a', ' b'], styles: [], is1904: false, isUncalculated: false };
    const builder = new RowBuilder(new CellSpeller(lookups, false));
    const parser = new SheetParser('sheet.xml', builder);
    for (let at = 0; at < xml.length; at += step) parser.write(xml.slice(at, at + step));
    parser.end();
    return builder.rows;
  }

  it('gives the same rows however it is prefixed and cut', () => {
    const cell = fc.constantFrom(
      '/>',
      ' s="1" />',
      '><v>1.5</v></c>',
      '><v/></c>',
      ' t="s"><v>1</v></c>',
      ' t="s" s="0"><v>0</v></c>',
      ' t="str"><f>A1&amp;"x"</f><v>a\r\nb</v></c>',
      '><f t="shared" si="0"/><v>2</v></c>',
      '><f>SUM(A1:A1)</f><v>2</v></c>',
      '><f>1</f></c>',
      ' t="inlineStr"><is><t xml:space="preserve">é&lt;</t></is></c>',
      ' t="inlineStr"><is><t>ü</t></is></c>',
    );
    const between = fc.constantFrom(
      '',
      '',
      '\n',
      '<!-- </row><row r="9"><c r="A9"><v>9</v></c></row> -->',
    );
    const row = fc.tuple(
      fc.array(cell, { maxLength: 3 }),
      fc.constantFrom('', ' hidden="1"', ' hidden="0"'),
      between,
    );
    const property = fc.property(
      fc.array(row, { maxLength: 6 }),
      fc.integer({ min: 1, max: 200 }),
      (rows, step) => {
        const body = rows.map(([cells, attribute, gap], at) => {
          const inner = cells.map((rest, column) => `<c r="${'ACD'[column]}${at + 1}"${rest}`);
          return `<row r="${at + 1}"${attribute}>${inner.join('')}</row>${gap}`;
        });
        const xml = `<worksheet><sheetData>${body.join('')}</sheetData></worksheet>`;
        const parsed = rowsOf(xml.replace(/<(\/?)(?=[a-z])/g, '<$1x:'));
        expect(rowsOf(xml)).toEqual(parsed);
        expect(rowsOf(xml, step)).toEqual(parsed);
      },
    );
    fc.assert(property, runs(200));
  });

  it('places rows and cells that do not say where they are', () => {
    const xml =
      '<w><sheetData><row r="3"><c r="B3"><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row></sheetData></w>';
    expect(rowsOf(xml)).toMatchObject([
      { line: 3, cells: ['', '1', '2'] },
      { line: 4, cells: ['3'] },
    ]);
  });

  it.each(
    [
      ['<row r="99999999"/>', 'past row'],
      ['<row><c r="ZZZZ1"><v>1</v></c></row>', 'past column XFD'],
      ['<a>'.repeat(101), 'nests over 100 deep'],
      [`<row><c><v>${' '.repeat(5e6 + 1e5)}`, '5 million characters'],
      [`<row><c><v>${`${' '.repeat(1e6)}<a/>`.repeat(6)}`, '5 million characters'],
      [`<row><c><is>${`<t>${' '.repeat(1e6)}</t>`.repeat(6)}`, '5 million characters'],
    ].map(([xml, text]) => [text!, xml!]),
  )('has a limit: %s', (text, xml) => {
    expect(() => rowsOf(`<w><sheetData>${xml}`, 65_536)).toThrow(refusal('limit', text));
  });
});
