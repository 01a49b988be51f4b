import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../config/test-helpers.js';
import { readCsv } from './read-csv.js';
import { ReadError, type ReadOptions } from './reading.js';

const read = (text: string, options: ReadOptions = {}) => readCsv(text, options);
const column = (cells: string[], separator = ';') => {
  const { data, notes } = read(
    ['k', ...cells.map(() => 'x')]
      .map((k, at) => k + separator + (cells[at - 1] ?? 'v'))
      .join('\n'),
  );
  return { values: (data as { v: unknown }[]).map(({ v }) => v), notes: notes.join(' ') };
};

function refusal(text: string): ReadError {
  try {
    read(text);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
  return expect.fail('The text was read');
}

describe('layout', () => {
  it.each([
    ['commas', 'name,n\nAda,1\nBob,2'],
    ['semicolons', 'name;n\nAda;1\nBob;2\n'],
    ['tabs', 'name\tn\nAda\t1\nBob\t2\n'],
    ['bars', 'name|n\nAda|1\nBob|2\n'],
    ['a sep= line', 'sep=:\nname:n\nAda:1\nBob:2\n'],
    ['a sep= line that was saved again', '"sep=;";\nname;n\nAda;1\nBob;2\n'],
    ['blank lines and empty rows', '\nname,n\n\nAda,1\n,\n  \nBob,2\n\n'],
    ['spaces for layout', 'name, n\n "Ada", 1\nBob , "2" '],
    ['a separator after every line', 'name,n,\nAda,1,\nBob,2,\n'],
    ['a separator after every row', 'name,n\nAda,1,\nBob,2,\n'],
    ['an empty first column', ',name,n\n,Ada,1\n,Bob,2\n'],
  ])('reads %s with nothing to remark', (_, text) => {
    const { data, notes } = read(text);
    expect(data).toEqual([
      { name: 'Ada', n: 1 },
      { name: 'Bob', n: 2 },
    ]);
    expect(notes).toEqual([]);
  });

  it.each([
    ['Staff\nname,n\nAda,1', 2],
    ['Staff,\n,\nname,n\nAda,1', 3],
    ['Staff, by age\n\nname;n\nAda;1', 3],
    ['# made by a, b, c\nname,n\nAda,1', 2],
    ['Staff\nBy:,me,,\n\nname,n,x,y\nAda,1,2,3', 4],
  ])('finds the header below the title in %j, and says so', (text, line) => {
    const { data, notes } = read(text);
    expect(data).toMatchObject([{ name: 'Ada', n: 1 }]);
    expect(notes[0]).toContain(`The header is on line ${line}.`);
  });

  it('keeps separators, quotes and line breaks inside quotes', () => {
    expect(read('a,b\n"x, ""y""\nz",5" nail').data).toEqual([{ a: 'x, "y"\nz', b: '5" nail' }]);
  });

  it('gives every column a name of its own, and says which it made up', () => {
    const { data, notes } = read(',a,a,a_2\n0,1,2,3');
    expect(data).toEqual([{ column1: 0, a: 1, a_3: 2, a_2: 3 }]);
    expect(notes).toHaveLength(2);
  });

  it('takes __proto__ as any other name', () => {
    expect(JSON.stringify(read('__proto__,constructor\n,x').data)).toBe(
      '[{"__proto__":null,"constructor":"x"}]',
    );
  });

  it('takes years as names, and keeps their order', () => {
    expect(read('land,2024,2023\nPeru,5,6').header).toEqual(['land', '2024', '2023']);
  });

  it.each([
    ['a,b\nx,1\na,b\ny,2', 2, /Left out 1 repeated header, the first on line 3/],
    ['a,b\nx,1\nTotal,1\ny,2\nTotal,2', 4, /Kept 2 rows that may be a total/],
    ['a\n1\n\n2', 2, /may stand for missing values/],
  ])('remarks on %j', (text, length, note) => {
    expect(read(text).data).toHaveLength(length);
    expect(read(text).notes.join()).toMatch(note);
  });

  it('gives back any table of text whose layout is known', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"\n') }).map((text) => `${text}z`);
    const tables = fc.array(fc.tuple(cell, cell), { minLength: 1 });
    fc.assert(
      fc.property(tables, fc.constantFrom(',', ';', '\t'), (rows, separator) => {
        const write = (text: string) =>
          /^ *"|[,;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
        const text = [['p', 'q'], ...rows].map((row) => row.map(write).join(separator)).join('\n');
        expect(read(text, { separator }).data).toEqual(rows.map(([p, q]) => ({ p, q })));
      }),
      runs(1000),
    );
  });
});

describe('values', () => {
  it.each([
    [
      ['1', '-2.5', '', '1.5e-7', '+3'],
      [1, -2.5, null, 1.5e-7, 3],
    ],
    [
      ['1,234.5', '12,34,567', "1'000", '−4'],
      [1234.5, 1234567, 1000, -4],
    ],
    [
      ['0.125', '1.234'],
      [0.125, 1.234],
    ],
    [
      ['0.10000000000000001', '9007199254740991'],
      [0.1, 9007199254740991],
    ],
    [
      ['TRUE', 'false', ''],
      [true, false, null],
    ],
    [
      ['NA', 'DE', 'null'],
      ['NA', 'DE', 'null'],
    ],
    [
      ['2024-01-02', '01/02/2024'],
      ['2024-01-02', '01/02/2024'],
    ],
  ])('reads %j as %j', (cells, values) => {
    expect(column(cells)).toEqual({ values, notes: '' });
  });

  it.each([
    [['12', '007'], /“007” on line 3 has a leading zero/],
    [['1', '9007199254740993'], /would lose digits/],
    [['1', '0.12345678901234567890123'], /would lose digits/],
    [['1', '1e+999'], /would lose digits/],
    [['1', '12E3'], /not a plain number/],
    [['1', '+4420794600'], /not a plain number/],
    [['$5', '(7)', '3%'], /not a plain number/],
    [['1.5', '2,5'], /different decimal marks/],
    [[' a', 'b'], /keeps the spaces/],
  ])('keeps all of %j as text, and says why', (cells, note) => {
    expect(column(cells).values).toEqual(cells);
    expect(column(cells).notes).toMatch(note);
  });

  it.each([
    [['1,5', '1.234', '2\u00a0000,25'], [1.5, 1234, 2000.25], /decimal comma/],
    [['1', 'N/A', '-'], [1, null, null], /“N\/A” on line 3 and the like are null/],
    [['1.1', '1.10'], [1.1, 1.1], /“1.10” on line 3 is the same number/],
  ])('reads %j as %j, and says so', (cells, values, note) => {
    expect(column(cells).values).toEqual(values);
    expect(column(cells).notes).toMatch(note);
  });

  it('reads full-width digits', () => {
    expect(column(['－１２．５', '3']).values).toEqual([-12.5, 3]);
  });

  it('settles 1.234 by the separator or by the other columns', () => {
    expect(column(['1.234'], ',').values).toEqual([1.234]);
    const { data, notes } = read('a;b\n1.234;0,5');
    expect(data).toEqual([{ a: 1234, b: 0.5 }]);
    expect(notes[0]).toContain('is 1234, since other columns have a decimal comma');
  });

  it('lets the last of many rows decide a type', () => {
    expect(column([...Array<string>(1000).fill('12'), '012']).values[0]).toBe('12');
  });
});

describe('refusals', () => {
  it.each([
    ['a,b\n"x\ny",1\n2,"open\n3,4', /^Line 4: a quote opens a cell here and is never closed/],
    ['a,b\n1,"x\n2,"y"', /^Line 2: a cell opens with a quote but does not end with one/],
    ['sep=,\na,b\n"x\ny",1\n\n1,2,3', /^Line 6: this row has 3 cells, but line 2 has 2/],
    ['a,b,c\n1,2,3\nDoe, Jane,5,', /^Line 3: this row has 4 cells/],
    ['name,price\nx,1,5\ny,2,5', /^Line 2: this row has 3 cells/],
    ['a,b', /^Line 1: this header has no rows/],
    [',,\n,,', /^Every cell is empty/],
  ])('refuses %j', (text, message) => {
    expect(refusal(text).message).toMatch(message);
  });

  it.each([
    ['a;b\nx;1.234', 2, 'It is 1234', [{ a: 'x', b: 1234 }]],
    ['a,b\nx,"1,234"', 2, 'It is 1.234, with decimals', [{ a: 'x', b: 1.234 }]],
    ['a;b\nx;1.234', 2, 'Keep every cell as text', [{ a: 'x', b: '1.234' }]],
    ['a;b, EUR\nx;1,5', 1, 'Split at semicolons', [{ a: 'x', 'b, EUR': 1.5 }]],
    [
      'x,1\ny,2',
      1,
      'There is no header',
      [
        { column1: 'x', column2: 1 },
        { column1: 'y', column2: 2 },
      ],
    ],
    ['price\n1,5\n2,5', 2, 'Read as one column', [{ price: 1.5 }, { price: 2.5 }]],
    ['name\nDoe, J\nRoe, R', 1, 'Read as one column', [{ name: 'Doe, J' }, { name: 'Roe, R' }]],
    [
      'a,b\n1\n2,3',
      2,
      'Fill short rows with null',
      [
        { a: 1, b: null },
        { a: 2, b: 3 },
      ],
    ],
    ['a,b\n1\n2,3', 2, 'Leave short rows out', [{ a: 2, b: 3 }]],
    ['a,b\n-,kg\nx,3', 2, 'Leave it out', [{ a: 'x', b: 3 }]],
    ['a,b\n---,---\nx,y', 2, 'Leave it out', [{ a: 'x', b: 'y' }]],
    ['Staff, all\n\na,b\nx,y', 3, 'The header is on line 3', [{ a: 'x', b: 'y' }]],
    ['a,b\nx,3\nTotal,3\nSource: us', 3, 'Leave it out', [{ a: 'x', b: 3 }]],
    [
      'a,b\nx,3\nTotal,4',
      3,
      'It is data',
      [
        { a: 'x', b: 3 },
        { a: 'Total', b: 4 },
      ],
    ],
  ])('asks about %j on line %i, and takes %j for an answer', (text, line, answer, data) => {
    const { message, choices } = refusal(text);
    expect(message).toContain(`Line ${line}:`);
    expect(choices.map(({ label }) => label)).toContain(answer);
    expect(read(text, choices.find(({ label }) => label === answer)?.options).data).toEqual(data);
  });
});
