import { describe, expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { csv } from './csv/csv-format.js';
import type { Format } from './format.js';
import { readRecords } from './read-records.js';
import { readValue } from './read-value.js';
import { writeRecords } from './write-records.js';

const bytesOf = (text: string) => new TextEncoder().encode(text);

/** A document that is the number of its bytes. */
const sized: Format = {
  name: 'sized',
  extensions: ['size'],
  recognizes: (head) => head[3] === 33,
  async open(input) {
    const { length } = await input.bytes();
    const batch = { length: 1, column: () => undefined, rows: () => [length] };
    const records = {
      schema: () => Promise.resolve({ fields: [], isClosed: false }),
      read: () => ReadableStream.from([batch]),
    };
    return { format: 'sized', isList: true, records, walk: null as never };
  },
  async *write(records) {
    for await (const batch of records.batches())
      yield bytesOf(JSON.stringify([batch, records.columns, records.fields, records.view?.title]));
  },
};

/** Gives each byte in the same memory. */
function* oneByOne(text: string) {
  const chunk = new Uint8Array(1);
  for (chunk[0] of bytesOf(text)) yield chunk;
}

describe('a format that is given', () => {
  it('is found by a name or by the first bytes, which stay unread', async () => {
    const formats = [sized];
    expect(await readRecords(bytesOf('[1]'), { formats, name: 'a.SIZE' }).toArray()).toEqual([3]);
    expect(await readRecords(oneByOne('abc!e'), { formats }).toArray()).toEqual([5]);
    expect(await readRecords(oneByOne('a,b\n1,2'), { formats }).toArray()).toEqual([
      { a: 1, b: 2 },
    ]);
    expect(await readValue('abcd\n1', { formats })).toMatchObject({ format: 'csv' });
    expect(await readValue(bytesOf('7'), { formats })).toMatchObject({ value: 7 });
  });

  it('refuses text where it needs bytes', async () => {
    await expect(readRecords('abc', { format: sized }).toArray()).rejects.toThrow(
      refusal('argument', 'bytes'),
    );
  });

  it('is checked', async () => {
    expect(() => readRecords('', { formats: [{} as Format] })).toThrow(
      refusal('argument', 'a list of Formats'),
    );
    expect(() => writeRecords([], { format: csv })).toThrow(
      refusal('argument', 'a Format that writes'),
    );
    await expect(readValue('a,b\n1,2', { range: 'A1' })).rejects.toThrow(
      refusal('argument', 'this is csv'),
    );
  });

  it.each([
    [{ rows: [1, 2], columns: ['n'], view: { title: 'T' } }, [[1, 2], ['n'], null, 'T']],
    [new Set([1]), [[1], [], null, null]],
    [
      readRecords('n,m\n1,2'),
      [
        [{ n: 1, m: 2 }],
        ['n', 'm'],
        [
          { name: 'n', type: 'number' },
          { name: 'm', type: 'number' },
        ],
        null,
      ],
    ],
  ])('is handed the records to write, with what is known of them', async (records, expected) => {
    let text = '';
    for await (const chunk of writeRecords(records, { format: sized }))
      text += Buffer.from(chunk).toString();
    expect(JSON.parse(text)).toEqual(expected);
  });
});

describe('sourceColumn', () => {
  const read = (text: string, name?: string) => readRecords(text, { name, sourceColumn: 'file' });

  it('adds the name of the file, without its folder', async () => {
    const stream = read('n\n1\n', 'may/a.csv');
    expect([await stream.toArray(), stream.columns]).toEqual([
      [{ n: 1, file: 'a.csv' }],
      ['n', 'file'],
    ]);
    expect(await read('[{"n":1},2]').toArray()).toEqual([{ n: 1, file: null }, 2]);
  });

  it.each(['file,n\na,1\n', '{"file":1}'])('replaces no column of %j', async (text) => {
    await expect(read(text).toArray()).rejects.toThrow(refusal('collision', 'another name'));
  });
});
