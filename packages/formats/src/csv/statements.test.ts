import { describe, expect, it } from 'vitest';
import { readRecords } from '../index.js';

async function read(text, options = {}) {
  const stream = readRecords(text, { format: 'csv', ...options });
  return { records: await stream.toArray(), notes: stream.notes };
}

describe('statements and reports', () => {
  it.each([
    ['comma', [2400, 7, 'open']],
    ['point', ['2.400', '7', 'open']],
  ])('asks about a number beside a word, and reads it with a %s', async (numbers, values) => {
    const text = 'k;n\na;2.400\nb;7\nc;open\n';
    const error = await read(text).catch((thrown) => thrown);
    expect(error.choices.map(({ options }) => options)).toContainEqual({ numbers });
    const { records, notes } = await read(text, { numbers });
    expect(records.map(({ n }) => n)).toEqual(values);
    expect(notes).toMatchObject([{ code: 'kept-as-text', field: 'n', line: 4 }]);
  });

  it.each([
    ['East Total', ['total-row']],
    ['Summe East', ['total-row']],
    ['Total Recall', []],
  ])('judges %s inside a table', async (label, codes) => {
    const { records, notes } = await read(`k,n\nEast,1\nEast,4\n${label},5\nWest,2\n`);
    expect(records).toHaveLength(4);
    expect(notes.map(({ code }) => code)).toEqual(codes);
  });

  it.each([
    'Owner;Ann\nPeriod;May\n\nDay;Sum paid\n01.05.2024;5,00\n02.05.2024;6,00\n',
    'Account,987\nCurrency,EUR\n\nDay,Paid\n2024-05-01,5\n2024-05-02,6\n',
    'Owner,Ann\nPeriod,May\n\nWho,What,Where\na,b,c\n',
  ])('offers the header below a preamble', async (text) => {
    const error = await read(text).catch((thrown) => thrown);
    expect(error.choices[0].options).toEqual({ headerLine: 4 });
  });

  it('reads on past a blank line between rows of data', async () => {
    expect((await read('k,n\na,1\n\nb,NA\nc,3\n')).records).toHaveLength(3);
  });

  it("reads accountants' zero", async () => {
    const { records } = await read('k,n\na," $-   "\nb,- $\nc,-\n', { types: { n: 'number' } });
    expect(records.map(({ n }) => n)).toEqual([0, 0, null]);
  });
});
