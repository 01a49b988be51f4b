import { ManglerError } from '@mangler/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { inputNotes } from '../notes.js';
import { checkTypes } from '../table/plan-columns.js';
import { CsvReader } from './csv-reader.js';
import type { CsvSettings } from './options.js';

type Options = Partial<CsvSettings> & { strict?: boolean };

function start({ strict, ...options }: Options = {}) {
  const notes = inputNotes(strict);
  const reader = new CsvReader({ maxRecordLength: 256e6, isNamed: false, ...options }, notes);
  const records: Record<string, unknown>[] = [];
  let scanner;
  function take(batches) {
    let step;
    while (!(step = batches.next()).done) records.push(...step.value.rows());
    return step.value;
  }
  /** There is no text at the end. */
  function push(text?: string) {
    const piece = text === undefined ? undefined : { text };
    if (reader.isSettled) return void (scanner && !scanner.isOver && take(scanner.push(piece)));
    reader.sample(piece);
    if (!reader.plan) return;
    checkTypes(reader.plan);
    scanner = take(reader.start('all'));
  }
  return { reader, notes, records, push };
}

function readPieces(pieces: Iterable<string>, options?: Options) {
  const { reader, notes, records, push } = start(options);
  let error: ManglerError | undefined;
  try {
    for (const piece of pieces) push(piece);
    push();
  } catch (thrown) {
    if (!(thrown instanceof ManglerError)) throw thrown;
    error = thrown;
  }
  return { records, notes: notes.list(), columns: reader.columns, error, fault: { ...error } };
}

/** Reads the text whole and by single characters, which must agree. */
function attempt(text: string, options?: Options) {
  const whole = readPieces([text], options);
  expect(readPieces(text, options)).toEqual(whole);
  return {
    ...whole,
    told: whole.notes.map(({ code, message }) => `${code}: ${message}`).join('\n'),
  };
}

function read(text: string, options?: Options) {
  const result = attempt(text, options);
  if (result.error) throw result.error;
  return result;
}

function column(cells: string[], options?: Options, separator = ';') {
  const text = [`k${separator}v`, ...cells.map((cell) => `x${separator}${cell}`)].join('\n');
  const { records, told } = read(text, { subheader: 'keep', ...options });
  return { values: records.map(({ v }) => v), told };
}

const rows = (count: number, row: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${row(at)}\n`).join('');

describe('layout', () => {
  it.each([
    ['commas', 'name,n\nAda,1\nBob,2'],
    ['semicolons', 'name;n\nAda;1\nBob;2\n'],
    ['tabs', 'name\tn\nAda\t1\n"Bob"\t2\n'],
    ['bars', 'name|n\nAda|1\nBob|2\n'],
    ['quotes around all cells', '"name";"n"\n"Ada";"1"\n"Bob";"2"'],
    ['a sep= line', 'sep=:\nname:n\nAda:1\nBob:2\n'],
    ['a sep= line that was saved again', '"sep=;";\nname;n\nAda;1\nBob;2\n'],
    ['blank lines', '\n,\nname,n\n\nAda,1\n\n  \nBob,2\n\n'],
    ['spaces for layout', 'name, n\n "Ada", 1\nBob , "2" '],
    ['a separator after every line', 'name,n,\nAda,1,\nBob,2,\n'],
    ['a separator after every row', 'name,n\nAda,1,\nBob,2,\n'],
    ['a separator after the header', 'name,n,\nAda,1\nBob,2\n'],
    ['an empty first column', ',name,n\n,Ada,1\n,Bob,2\n'],
    ['all kinds of line end', 'name,n\r\r\nAda,1\r\n\rBob,2\r'],
    ['a byte-order mark on every line', '\uFEFF\uFEFF"name",n\n\uFEFF"Ada",1\r\uFEFFBob,2\n\uFEFF'],
    ['a Markdown fence', '\n```csv\nname,n\nAda,1\nBob,2\n```\n'],
    ['Ctrl-Z at the end', 'name,n\r\nAda,1\r\nBob,2\r\n\x1a'],
  ])('reads %s with nothing to remark', (_, text) => {
    expect(read(text, { strict: true }).records).toEqual([
      { name: 'Ada', n: 1 },
      { name: 'Bob', n: 2 },
    ]);
  });

  it.each([
    ['Staff\nname,n\nAda,1', 2],
    ['Staff,\n,\nname,n\nAda,1', 3],
    ['Staff, by age\n\nname;n\nAda;1', 3],
    ['Staff, by age\n"name";"n"\n"Ada";1', 2],
    ['Staff, by age, 2024\nname,n\nAda,1\nBob,2', 2],
    ['Staff, all\nAs of: May, late\nBy: me, too\nname;n\nAda;1\nBo;2\nCy;3', 4],
    ['Staff, all\nMay, late\nname;n;x\nAda;1;2,5\nBo;2;3,5\nCy;3;4,5', 3],
    ['#\n# a\n#\nname,n\nAda,1', 4],
    ['# made by a, b, c\nname,n\nAda,1', 2],
    ['# one, two\n# three\n## four\nname,n\nAda,1', 4],
    [`${rows(500, () => '# a; b')}name,n\nAda,1`, 501],
    ['Staff\nBy:,me,,\n\nname,n,x,y\nAda,1,2,3', 4],
    ['Staff;;;May 2024\nname;n;x;y\nAda;1;2;3', 2],
    ['By:,me\nname,n,x\nAda,1,2', 2],
  ])('finds the header below the title in %j, and says so', (text, line) => {
    const { records, told } = read(text);
    expect(records[0]).toMatchObject({ name: 'Ada', n: 1 });
    expect(told).toMatch(`layout: The header is on line ${line}.`);
    expect(read(text, { headerLine: line }).told).not.toMatch('layout');
  });

  it.each([
    ['a,b\n"x, ""y""\r\nz",5" nail', [{ a: 'x, "y"\nz', b: '5" nail' }]],
    [
      'a,b\nx, "big" one\n"p, ""q""",r',
      [
        { a: 'x', b: '"big" one' },
        { a: 'p, "q"', b: 'r' },
      ],
    ],
    ['a, b\nx, "y,\nz"', [{ a: 'x', b: 'y,\nz' }]],
    ['a;"b, c"\nx;"y, z"', [{ a: 'x', 'b, c': 'y, z' }]],
    [`a;b\nx;"${rows(400, () => 'y, z')}"`, [{ a: 'x', b: rows(400, () => 'y, z') }]],
    ['#id,b\nx,y', [{ '#id': 'x', b: 'y' }]],
    ['# note\nname\n"Doe, J"\nRoe', [{ name: 'Doe, J' }, { name: 'Roe' }]],
    [',total\nx,1', [{ column1: 'x', total: 1 }]],
    ['[id],[n]\n1,2', [{ '[id]': 1, '[n]': 2 }]],
    ['', []],
    [',,\n,,', []],
  ])('reads %j', (text, records) => {
    expect(read(text).records).toEqual(records);
  });

  it('gives every column a name of its own, and says which it made up', () => {
    const { records, notes } = read(',a,a,a_2,a\n0,1,2,3,4');
    expect(records).toEqual([{ column1: 0, a: 1, a_3: 2, a_2: 3, a_4: 4 }]);
    expect(notes).toMatchObject([{ code: 'layout', field: 'column1' }]);
    expect(notes[0].message).toMatch('"a_3", "a_4"');
  });

  it('takes in a column with no name when its first value comes late', () => {
    const { records, columns, told } = read('a,,b\nx,,1\ny,7,2', { sample: 1 });
    expect(records[1]).toEqual({ a: 'y', column2: 7, b: 2 });
    expect(columns).toEqual(['a', 'column2', 'b']);
    expect(told).toMatch('Column 2 has no name');
  });

  it('takes __proto__ as any other name', () => {
    const { records } = read('__proto__,constructor\n,x\ny,z', { footer: 'keep' });
    expect(JSON.stringify(records)).toBe(
      '[{"__proto__":null,"constructor":"x"},{"__proto__":"y","constructor":"z"}]',
    );
  });

  it('takes years as names, and keeps their order', () => {
    expect(read('land,2024,2023\nPeru,5,').columns).toEqual(['land', '2024', '2023']);
  });

  it.each([
    ['a,b\nx,1\na,b\ny,2\na,b', 2, /^layout: Left out 2 repeated headers, the first on line 3/],
    ['a,b\nx,1\n,\ny,2', 2, /^layout: Left out 1 empty row, the first on line 3.*`emptyRows/],
    ['a\n1\n\n2', 2, /^layout: Left out 1 empty row/],
    ['a,b', 0, /^layout: There is a header and no rows/],
    ['a\tb\n"x\t1\n"y" z\t2', 2, /^layout: The quote on line 2.*`quotes: 'none'`/],
    ['"a" 1\tb\nx\t1', 1, /^layout: The quote on line 1/],
    ['a\tb\nx\t1\n"y\t2\n', 2, /^layout: The quote on line 3/],
    ['a,b\nx,1\nTotal,1\ny,2\nTotal,2', 4, /^total-row: Kept 2 rows that may be a total/],
  ])('remarks on %j', (text, length, note) => {
    expect(read(text).records).toHaveLength(length);
    expect(read(text).told).toMatch(note);
    expect(() => read(text, { strict: true })).toThrow(refusal('argument', '`strict`'));
  });

  it.each<[string, Options, unknown[]]>([
    [
      'a,b\n,\nx,1\n\n,',
      { emptyRows: 'keep' },
      [
        { a: null, b: null },
        { a: 'x', b: 1 },
        { a: null, b: null },
      ],
    ],
    ['a\n1\n\n""\n', { emptyRows: 'keep' }, [{ a: 1 }, { a: null }, { a: null }]],
    [
      ',\n1,2',
      { emptyRows: 'keep', headerLine: 0 },
      [
        { column1: null, column2: null },
        { column1: 1, column2: 2 },
      ],
    ],
    ['a,b\n,\nx,1', { emptyRows: 'skip' }, [{ a: 'x', b: 1 }]],
    ['a,b', { isNamed: true }, []],
    ['', { headerLine: 1 }, []],
    ['a,b\n"x,y"', { quotes: 'none' }, [{ a: '"x', b: 'y"' }]],
    ['a,b\n"c:\\d \\\\"x\\"",\\"y', { quotes: 'backslash' }, [{ a: 'c:\\d \\"x"', b: '"y' }]],
    ['a b\nx "y z"', { separator: ' ' }, [{ a: 'x', b: 'y z' }]],
    [
      'a,b\nx,1\ny',
      { shortRows: 'fill' },
      [
        { a: 'x', b: 1 },
        { a: 'y', b: null },
      ],
    ],
    ['a,b\nx,1\ny', { shortRows: 'skip' }, [{ a: 'x', b: 1 }]],
    ['a, b\n x,007', { numbers: 'text' }, [{ a: ' x', b: '007' }]],
  ])('reads %j with %j, and has no note', (text, options, records) => {
    expect(read(text, { ...options, strict: true }).records).toEqual(records);
  });

  it('skips bad lines on request, and counts them', () => {
    const options = { badLines: 'skip', types: { b: 'number' } } as const;
    const { records, told } = read('a,b\nx,1\ny,2,3\n4\nz,many\nw,5\ncut', options);
    expect(records).toEqual([
      { a: 'x', b: 1 },
      { a: 'w', b: 5 },
    ]);
    expect(told).toMatch(/^bad-lines: .* 4 bad lines, the first on line 3: This row has 3 cells/);
    expect(() => read('a,b\nx,"1', options)).toThrow(refusal('syntax', 'never closed'));
  });
});

describe('last rows', () => {
  const table = `shop,n,price\n${rows(6, (at) => `s${at},${at + 1},0.1`)}`;

  it.each([
    'Grand Total',
    'TOTAL:',
    'Gesamtsumme',
    'Total général',
    'Totaal 2024',
    'Итого',
    '合計',
  ])('asks about %j', (label) => {
    const text = `${table}${label},1,2\n`;
    expect(attempt(text).error).toEqual(refusal('syntax', 'a total or a footer', { line: 8 }));
    expect(read(text, { footer: 'skip', strict: true }).records).toHaveLength(6);
    expect(read(text, { footer: 'keep', strict: true }).records).toHaveLength(7);
  });

  it.each(['Summer,1,2', 'Totally,1,2', 'Total Recall,1,2\nz,1,2', 'note,,\nz,1,2\nmore,,', '7,,'])(
    'takes %j as data, also with footer: skip',
    (end) => {
      const { length } = `${table}${end}`.split('\n');
      expect(read(table + end, { strict: true }).records).toHaveLength(length - 1);
      expect(read(table + end, { footer: 'skip' }).records).toHaveLength(length - 1);
    },
  );

  it('asks about a grand total below subtotals, and past the sample', () => {
    const text = `a,b\n${rows(300, (at) => `${at % 9 === 8 ? 'Subtotal' : 'x'},1`)}Total,300`;
    const { records, error } = attempt(text, { sample: 5 });
    expect([records.length, error?.line]).toEqual([300, 302]);
  });

  it('notices a row of sums by its numbers', () => {
    const text = `${table}All,21,0.6\n`;
    expect(attempt(text).error).toEqual(refusal('syntax', 'a total', { line: 8 }));
    expect(read(text, { footer: 'skip', strict: true }).records).toHaveLength(6);
    expect(read(text, { footer: 'keep', strict: true }).records).toHaveLength(7);
  });

  it.each(['n\n1\n2\n3\n4\n10', 'n\n0\n1\n0\n0\n0\n0\n1', 'n\n1\n-1\n2\n-2\n0\n0'])(
    'sees no sums in %j',
    (text) => expect(read(text).notes).toEqual([]),
  );

  it('holds back no more than a few hundred rows', () => {
    const { push, records } = start({ sample: 1 });
    push(`a,b\nx,1\n${rows(1000, () => 'Total,1')}`);
    expect(records.length).toBeGreaterThan(700);
  });
});

describe('values', () => {
  it.each([
    [
      ['1', '-2.5', '', '1.5e-7', '+3', '.5', '0'],
      [1, -2.5, null, 1.5e-7, 3, 0.5, 0],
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
      ['0.10000000000000001', '9007199254740991', '0.30000000000000004'],
      [0.1, 9007199254740991, 0.1 + 0.2],
    ],
    [
      ['－１２．５', '3'],
      [-12.5, 3],
    ],
    [
      ['TRUE', 'false', ' '],
      [true, false, null],
    ],
  ])('reads %j as %j', (cells, values) => {
    expect(column(cells, { footer: 'keep' })).toEqual({ values, told: '' });
  });

  it.each([
    [['NA', 'DE', 'null']],
    [['2024-01-02', '01/02/2024']],
    [['01.02.2024', '1.2.24']],
    [['09.2024', '10.2024']],
    [['JAN 2024', 'FEB 2024']],
    [['12:30', '13:45']],
    [['172.116.254.101', '192.168.100.200']],
    [['10.0.0.1', '192.168.100.200']],
  ])('keeps %j as text, with no note', (cells) => {
    expect(column(cells)).toEqual({ values: cells, told: '' });
  });

  it.each([
    [['12', '007'], /"007" on line 3 has a leading zero/],
    [['1', '9007199254740993'], /would lose digits/],
    [['1', '0.12345678901234567890123'], /would lose digits/],
    [['1', '1e+999'], /would lose digits/],
    [['1', '12E3'], /not a plain number/],
    [['1', '5.'], /not a plain number/],
    [['1', '+4420794600'], /not a plain number/],
    [['$5', '(7)', '3%'], /is no percentage.*`types: { v: 'number' }`/],
    [['$5', '€7'], /different currencies/],
    [['1.1', '1.10'], /"1.10" on line 3 is the same/],
    [['1/2/2024', '3/4/2024'], /`dates: 'day-first'`/],
    [['13/2/2024', '2/13/2024'], /no real date/],
    [['28.02.2024', '30.02.2024'], /"30.02.2024" on line 3 is no real date/],
    [['1.5', '2,5'], /different decimal marks/],
  ])('keeps all of %j as text, and says why', (cells, note) => {
    expect(column(cells).values).toEqual(cells);
    expect(column(cells).told).toMatch(/^kept-as-text/);
    expect(column(cells).told).toMatch(note);
    expect(column(cells, { types: { v: 'text' } })).toEqual({ values: cells, told: '' });
  });

  it.each<[string[], unknown[], RegExp, Options]>([
    [
      ['1,5', '1.234', '2\u00a0000,25'],
      [1.5, 1234, 2000.25],
      /decimal comma/,
      { numbers: 'comma' },
    ],
    [['1,234', '0.5'], [1234, 0.5], /"1,234" on line 2 is 1234/, { numbers: 'point' }],
    [
      ['1', 'N/A', '-', '#NV'],
      [1, null, null, null],
      /"N\/A" on line 3/,
      { types: { v: 'number' } },
    ],
    [['true', 'NA'], [true, null], /"NA" on line 3/, { types: { v: 'boolean' } }],
    [
      ['1', '#DIV/0!', '..', '--', '#WERT!'],
      [1, null, null, null, null],
      /"#DIV/,
      { types: { v: 'number' } },
    ],
    [['28-Jun-24', 'NA'], ['2024-06-28', null], /"NA" on line 3/, { dates: 'day-first' }],
  ])('reads %j as %j, and says so unless an option does', (cells, values, note, options) => {
    expect(column(cells)).toEqual({ values, told: expect.stringMatching(note) as string });
    expect(column(cells).told).toMatch(/^numbers/);
    expect(column(cells, options)).toEqual({ values, told: '' });
  });

  it.each<[string, object, RegExp, Options?]>([
    ['a,b\n1.234,x', { a: 1.234 }, /^$/],
    ['a\tb\n1.234\t0.5', { a: 1.234 }, /^$/],
    ['a;b\n1.234;$0.50', { a: 1.234 }, /^$/],
    ['a,b\n1.234,"6,718"', { a: 1.234, b: 6718 }, /^$/],
    ['a\tb\n£1,234\tx', { a: 1234 }, /^$/],
    ['a;b\n1.200;12,50 €', { a: 1200, b: 12.5 }, /decimal comma/],
    ['a;b\n1.234;0,5', { a: 1234 }, /"1.234" on line 2 is 1234/],
    ['a\tb\n1.234\t1.5', { a: 1.234 }, /decimal point/],
    ['a;b;c\n1.10;2,50;1.200', { a: '1.10', b: 2.5, c: 1200 }, /"a" stays text/],
    ['a;b\n0.25;1,5', { a: 0.25, b: 1.5 }, /decimal comma/],
    ['a\tb\n0.25\t1,5', { a: 0.25, b: '1,5' }, /"b" stays text/],
    ['a;b\n1.5;1,5', { a: 1.5, b: '1,5' }, /no number with a decimal point/, { numbers: 'point' }],
    ['a;b\n1.5;1,5', { a: '1.5', b: 1.5 }, /no number with a decimal comma/, { numbers: 'comma' }],
  ])('settles the decimal mark of %j', (text, record, note, options) => {
    expect(read(text, options).records).toMatchObject([record]);
    expect(read(text, options).told).toMatch(note);
  });

  it('lets the last row of the sample decide a type', () => {
    const text = `n\n${rows(19_999, () => '12')}012\n`;
    expect(readPieces([text]).records[0]).toEqual({ n: '12' });
    const longer = text.replace('n\n', 'n\n12\n');
    expect(readPieces([longer]).records[0]).toEqual({ n: 12 });
    expect(readPieces([longer], { sample: Infinity }).records[0]).toEqual({ n: '12' });
  });

  it.each([
    [['1', '007', 'x', '2'], [1, '007', 'x', 2], /^kept-as-text: .*"007" on line 3[^\n]*$/],
    [['1', '9007199254740993'], [1, '9007199254740993'], /^kept-as-text/],
    [['1', '192.168.100.200'], [1, '192.168.100.200'], /^kept-as-text/],
    [['true', '1'], [true, '1'], /^kept-as-text/],
    [['1', '0.5', '3,5', '1.200'], [1, 0.5, '3,5', 1.2], /^kept-as-text/],
    [['1', '2,5', '1.200'], [1, 2.5, 1200], /^numbers/],
    [['', '7', '8.5'], [null, 7, 8.5], /^$/],
    [['', 'true'], [null, true], /^$/],
    [['', 'x', '7'], [null, 'x', '7'], /^$/],
    [['NA', '7'], ['NA', 7], /^kept-as-text: .*"NA" on line 2/],
  ])('reads %j past a sample of one row as %j', (cells, values, note) => {
    expect(column(cells, { sample: 1 })).toEqual({
      values,
      told: expect.stringMatching(note) as string,
    });
  });

  it('holds late cells to the mark that was in use, or that other columns proved', () => {
    expect(column(['1.234', '"1,5"'], { sample: 1 }, ',').values).toEqual([1.234, '1,5']);
    expect(read('a;b\n1;0,5\n1.10;1', { sample: 1 }).records[1]).toEqual({ a: '1.10', b: 1 });
  });

  it.each([['1'], [''], ['1.1']])('still asks about the decimal mark after %j', (first) => {
    const { records, error } = attempt(`a;b\nx;${first}\ny;1.200`, { sample: 1 });
    expect(records).toHaveLength(1);
    expect(error).toEqual(refusal('syntax', 'could be 1.2 or 1200', { line: 3 }));
  });

  it('reads amounts as numbers on request', () => {
    const cells = [
      '$1,234.50',
      '-$5',
      '($7.25)',
      '1.1%',
      '(2 %)',
      '$ 3',
      '4 $',
      '6$',
      '007',
      '12E3',
      '8-',
    ];
    expect(column(cells, { types: { v: 'number' }, numbers: 'text' })).toEqual({
      values: [1234.5, -5, -7.25, 0.011, -0.02, 3, 4, 6, 7, 12_000, -8],
      told: '',
    });
  });

  it.each([
    ['number', 'many', 'is no number'],
    ['number', '5€20', 'is no number'],
    ['number', '$5%', 'is no number'],
    ['number', '1'.repeat(500), 'is no number'],
    ['number', '2,5', 'is no number with a decimal point'],
    ['number', '9007199254740993', 'would lose digits'],
    ['boolean', 'maybe', 'neither true nor false'],
  ] as const)('refuses, as a %s, %j', (type, cell, cause) => {
    const text = `k;v\nx;${type === 'number' ? 0.5 : true}\ny;${cell}\nz;1;2`;
    const { records, error } = attempt(text, { types: { v: type } });
    expect(records).toHaveLength(1);
    expect(error).toEqual(refusal('syntax', cause, { line: 3 }));
  });

  it('refuses a type for a column that is not there', () => {
    expect(() => read('zip,n\n1,2', { types: { Zip: 'text' } })).toThrow(
      refusal('argument', 'names "Zip", but the columns are "zip", "n"'),
    );
  });

  it('gives plain decimals the value that Number gives them', () => {
    const decimal = fc.stringMatching(/^-?(0|[1-9]\d{0,7})(\.\d{1,7})?$/);
    fc.assert(
      fc.property(decimal, (text) => {
        expect(readPieces([`n\n${text}`], { numbers: 'point' }).records).toEqual([
          { n: Number(text) },
        ]);
      }),
      runs(500),
    );
  });
});

describe('refusals', () => {
  it.each<[string, number, string, number, Options?]>([
    ['a,b\n"x\ny",1\n2,"open\n3,4', 4, 'never closed', 1],
    ['a,b\n"x\ny","open', 3, 'never closed', 0],
    ['a, b\nx, "cut', 2, 'never closed', 0],
    ['a,b\n1,"x\n2,"y"', 2, 'does not end with one', 0],
    ['a;b, c\n1;2,5\n3;"x,5\n4;5,5\n6;7,5', 3, 'never closed', 1],
    ['a;b\nx;1.234\ny;"', 3, 'never closed', 0],
    ['a,b\nx,1\nTotal,2\ny,"', 4, 'never closed', 2, { footer: 'skip' }],
    ['a,b\n"x""y",1', 2, 'behind a backslash', 0, { quotes: 'backslash' }],
    ['a\tb\nx\t1\n"y" z\t2', 3, 'does not end with one', 1, { sample: 1 }],
    ['a\tb\n"y" z\t2', 2, 'does not end with one', 0, { quotes: 'double' }],
    ['sep=,\na,b\n"x\ny",1\n\n1,2,3', 6, 'has 3 cells, but line 2 has 2', 1],
    ['a,b,c\n1,2,3\nDoe, Jane,5,', 3, 'has 4 cells', 1],
    ['name,price\nx,1,5\ny,2,5', 2, 'has 3 cells', 0],
    ['a,b\nx,1\ny,2,3\nz,"', 3, 'has 3 cells', 1],
    ['a,b\n\nx,1', 2, '`headerLine`', 0, { headerLine: 2 }],
    ['"a\nb",c\nx,1', 2, '`headerLine`', 0, { headerLine: 2 }],
    ['a,b', 5, '`headerLine`', 0, { headerLine: 5 }],
  ])('refuses %j on line %i, after the records above', (text, line, cause, count, options) => {
    const { records, error } = attempt(text, options);
    expect(error).toEqual(refusal('syntax', cause, { line }));
    expect(records).toHaveLength(count);
  });

  it.each([
    ['a;b\nx;1.234', 2, 'It is 1234', [{ a: 'x', b: 1234 }]],
    ['a;b\n1.5;1.200', 2, 'It is 1.2, with decimals', [{ a: 1.5, b: 1.2 }]],
    [
      'a\tb\nx\t1.234\ny\t1,234',
      3,
      'It is 1234',
      [
        { a: 'x', b: 1.234 },
        { a: 'y', b: 1234 },
      ],
    ],
    ['a;b\nx;1.234', 2, 'Keep every cell as text', [{ a: 'x', b: '1.234' }]],
    [
      'a;b\nx;1.5\ny;1.200',
      3,
      'It is 1.2, with decimals',
      [
        { a: 'x', b: 1.5 },
        { a: 'y', b: 1.2 },
      ],
    ],
    ['a;b, EUR\nx;1,5', 1, 'Split at semicolons', [{ a: 'x', 'b, EUR': 1.5 }]],
    ['x,1', 1, 'There is no header', [{ column1: 'x', column2: 1 }]],
    ['x,2023\ny,2024', 1, 'The header is on line 1', [{ x: 'y', 2023: 2024 }]],
    ['# of items,name\n3,tea', 2, 'The header is on line 1', [{ '# of items': 3, name: 'tea' }]],
    ['price\n1,5\n2,5', 2, 'Read as one column', [{ price: 1.5 }, { price: 2.5 }]],
    ['name\nDoe, J\nRoe, R', 1, 'Read as one column', [{ name: 'Doe, J' }, { name: 'Roe, R' }]],
    ['a\nb\nc|d\ne|1', 2, 'The header is on line 3', [{ c: 'e', d: 1 }]],
    ['a\nb,c\nd\ne', 1, 'Read as one column', [{ a: 'b,c' }, { a: 'd' }, { a: 'e' }]],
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
      'a,b\nx,3\ny',
      3,
      'It is data',
      [
        { a: 'x', b: 3 },
        { a: 'y', b: null },
      ],
    ],
    ['a,b\n"5\\" nail",3', 2, 'A backslash escapes a quote', [{ a: '5" nail', b: 3 }]],
    ['a,b\n3,"5\\""', 2, 'A backslash escapes a quote', [{ a: 3, b: '5"' }]],
    ['a,b\n"5\\", long",3', 2, 'A backslash escapes a quote', [{ a: '5", long', b: 3 }]],
    ['a,b\n"big" one,3', 2, 'Quotes are ordinary characters', [{ a: '"big" one', b: 3 }]],
  ])('asks about %j on line %i, and takes %j for an answer', (text, line, answer, records) => {
    const { error } = attempt(text);
    expect(error).toEqual(refusal('syntax', '', { line }));
    const choice = error!.choices!.find(({ label }) => label === answer);
    expect(read(text, choice!.options).records).toEqual(records);
  });

  it.each([',', '\t'])('refuses a row that is too long, and none that just fits', (separator) => {
    const text = 'a,b\nx,1\n"y\ny",2\nz,3'.replaceAll(',', separator);
    expect(read(text, { maxRecordLength: 7 }).records).toHaveLength(3);
    const { records, error } = attempt(text, { maxRecordLength: 6 });
    expect(records).toHaveLength(1);
    expect(error).toEqual(refusal('limit', '`maxRecordLength`', { line: 3 }));
  });
});

describe('streaming', () => {
  it('needs the separator for a header that is far down', () => {
    const text = `${rows(20_000, () => 'x'.repeat(60))}a;b\ny;1`;
    const options = { headerLine: 20_001 };
    expect(readPieces([text], options).error).toEqual(refusal('syntax', '`separator`'));
    expect(readPieces([text], { ...options, separator: ';' }).records).toEqual([{ a: 'y', b: 1 }]);
  });

  it('ends the sample early where rows are long', () => {
    const { push, records } = start();
    push('a\tb\n');
    for (let row = 0; row < 300; row++) push(`${'x'.repeat(60_000)}\t1\n`);
    expect(records).toHaveLength(300);
  });

  it('reads a quoted cell that spans thousands of pieces', () => {
    const piece = rows(100, () => 'some, ""quoted"" words');
    const { records } = readPieces(['a,b\n1,"', ...Array<string>(3000).fill(piece), '"\n2,x']);
    expect(records.map(({ b }) => (b as string).length)).toEqual([3000 * (piece.length - 200), 1]);
  });

  it('gives the same records, notes and errors wherever the text is cut', () => {
    const piece = fc.constantFrom(
      ...'ab1,,;\t""\n\n\r \\\uFEFF',
      '1.5',
      '2,50',
      '1.234',
      'NA',
      'Total',
      '# ',
    );
    const junk = fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join(''));
    const head = fc.constantFrom(
      '',
      ...[',', ';', '\t'].map((mark) => `p${mark}q\n${rows(25, () => `x${mark}1`)}`),
    );
    const options = fc.record(
      {
        sample: fc.integer({ min: 1, max: 30 }),
        quotes: fc.constantFrom('double', 'backslash', 'none'),
        footer: fc.constantFrom('skip', 'keep'),
        emptyRows: fc.constant('keep'),
        badLines: fc.constant('skip'),
        headerLine: fc.nat(2),
        maxRecordLength: fc.integer({ min: 3, max: 20 }),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(head, junk, options, fc.integer({ min: 1, max: 9 }), (top, rest, given, size) => {
        const text = top + rest;
        const pieces = text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
        expect(readPieces(pieces, given)).toEqual(readPieces([text], given));
      }),
      runs(3000),
    );
  });

  it('gives back any table of text whose layout is known', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"\n') }).map((text) => `${text}z`);
    const tables = fc.array(fc.tuple(cell, cell), { minLength: 1 });
    fc.assert(
      fc.property(tables, fc.constantFrom(',', ';', '\t'), (table, separator) => {
        const write = (text: string) =>
          /^[ "]|[,;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
        const text = [['p', 'q'], ...table].map((row) => row.map(write).join(separator)).join('\n');
        expect(read(text, { separator, quotes: 'double' }).records).toEqual(
          table.map(([p, q]) => ({ p, q })),
        );
      }),
      runs(300),
    );
  });
});
