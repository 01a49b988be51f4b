import { expect, it } from 'vitest';
import { tabulate } from './table.js';
import { writeCsv, writeJson } from './write-file.js';

const csv = (rows: unknown[], header?: string[]) => writeCsv(tabulate(rows, header)).blob.text();

it.each(['=1+1', '+1', '-1', '@A1', '\t=1', '\r=1', '  =1', '＝1', '=1\n+1'])(
  'keeps the text %j from being a formula, in a header too',
  async (text) => {
    expect(await csv([{ [text]: text }])).toBe(`"'${text}"\r\n"'${text}"\r\n`);
  },
);

it('leaves numbers bare, quotes all text, and writes nested values as JSON', async () => {
  const rows = [
    { a: -1, b: 'x;=1', c: ['"'] },
    { a: null, d: new Date(0), b: true },
  ];
  expect((await csv(rows)).split('\r\n')).toEqual([
    '"a","b","c","d"',
    '-1,"x;=1","[""\\""""]",',
    ',true,,"1970-01-01T00:00:00.000Z"',
    '',
  ]);
});

it('keeps values apart from a key called value, and reads no inherited key', async () => {
  expect(await csv([1, { value: 2 }, { constructor: 3 }])).toBe(
    '"(value)","value","constructor"\r\n1,,\r\n,2,\r\n,,3\r\n',
  );
});

it('keeps the order of a header that has years in it', async () => {
  expect(await csv([{ land: 1, 2024: 2 }], ['land', '2024'])).toBe('"land","2024"\r\n1,2\r\n');
});

it('refuses a table of a great many empty cells', () => {
  const rows = Array.from({ length: 8000 }, (_, at) => ({ [`k${at}`]: 1 }));
  expect(() => writeCsv(tabulate(rows))).toThrow('8,000 rows by 8,000 columns');
});

it('says when JSON cannot hold a number', () => {
  expect(writeJson([1, null]).note).toBe('');
  expect(writeJson([NaN, { a: Infinity }]).note).toContain('2 values');
});
