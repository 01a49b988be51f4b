import { describe, expect, it } from 'vitest';
import { readRecords } from '../index.js';

async function read(text, options = {}) {
  const stream = readRecords(text, { format: 'csv', ...options });
  return { records: await stream.toArray(), notes: stream.notes };
}

describe('statements and reports', () => {
  it.each([
    [{ numbers: 'comma' }, true],
    [{}, true],
    [{ numbers: 'point' }, false],
  ])('tells how a formula reads a column that stays text, with %o', async (options, isTold) => {
    const { notes } = await read('k;n\na;2.400\nb;7\nc;open\nd;8\n', options);
    expect(notes).toHaveLength(1);
    expect(/as 2\.4, .* 2400\. .*badLines/.test(notes[0].message)).toBe(isTold);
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

  it.each([
    ['1.200 €', true],
    ['(€2.500)', true],
    ['1.20 €', false],
    ['1.200,50 €', false],
  ])('says whether a formula could misread %s without its sign', async (cell, isTold) => {
    const { notes } = await read(`k;n\na;${cell}\nb;15 €\n`);
    expect(notes.map(({ message }) => message.includes('with a decimal comma'))).toEqual([isTold]);
  });

  it("reads accountants' zero", async () => {
    const { records } = await read('k,n\na," $-   "\nb,- €\nc,-\n', { types: { n: 'number' } });
    expect(records.map(({ n }) => n)).toEqual([0, 0, null]);
  });
});
