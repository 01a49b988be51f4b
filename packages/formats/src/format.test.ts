import { describe, expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { jsonc, readRecords, readShape, readValue } from './index.js';
import type { Format, FormatContent } from './index.js';

const giving = (content: FormatContent): Format => ({ name: 'own', read: () => content });

describe('a format of the public kind', () => {
  it('has its records and its value searched as JSON is', async () => {
    const value = { a: [{ id: 1 }, { id: null }] };
    const ids = (format: Format) => readRecords('', { format, at: 'id' }).toArray();
    expect(await ids(giving({ value }))).toEqual([1, null]);
    expect(await ids(giving({ records: [value] }))).toEqual([1, null]);
    expect((await readShape('', { format: giving({ value }) })).rows).toEqual(
      (await readShape(JSON.stringify(value))).rows,
    );
    expect((await readValue('', { format: giving({ value: [1] }) })).value).toEqual([1]);
  });

  it('has the table found in its rows', async () => {
    const rows = [['Stock'], [], ['item', 'qty'], ['tea', '2'], ['jam', '3']];
    const { value, columns } = await readValue('', { format: giving({ rows }) });
    expect([value, columns]).toEqual([
      [
        { item: 'tea', qty: 2 },
        { item: 'jam', qty: 3 },
      ],
      ['item', 'qty'],
    ]);
    expect((await readValue('', { format: giving({ rows: [] }) })).value).toEqual([]);
  });

  it('is closed when enough has been read', async () => {
    let isClosed = false;
    function* records() {
      try {
        for (;;) yield 1;
      } finally {
        isClosed = true;
      }
    }
    await readRecords('', { format: giving({ records: records() }), limit: 1 }).toArray();
    expect(isClosed).toBe(true);
  });

  it('gets slices of any source of bytes', async () => {
    const format: Format = {
      name: 'last',
      async read(file) {
        const slices = await file.slices();
        file.note('layout', 'Only the end was read');
        return { value: [...(await slices.read(slices.size - 1, slices.size))] };
      },
    };
    const bytes = Uint8Array.of(1, 2, 3);
    for (const source of [bytes, [bytes], new Blob([bytes])])
      expect(await readValue(source, { format })).toMatchObject({
        value: [3],
        notes: [{ code: 'layout' }],
      });
  });

  it.each([{}, { rows: [[1]] }])('is told that %j is no content', async (content) => {
    const reading = readValue('', { format: giving(content as FormatContent) });
    await expect(reading).rejects.toThrow(refusal('argument', 'format own'));
  });
});

it.each([
  ['<testsuite><testcase/></testsuite>', 'a', '@mangler/xml'],
  ['a: 1\nb: 2\n', 'a.yml', '@mangler/yaml'],
  [Buffer.from('PAR1\x15\0'), 'a', '@mangler/parquet'],
])('names the format that was not given for %j', async (source, name, words) => {
  await expect(readValue(source, { name })).rejects.toThrow(refusal('syntax', words));
});

describe('jsonc', () => {
  it('drops comments and trailing commas, outside strings', async () => {
    const text = '// top\n{"a": "/* x */,]", /* b */ "c": [1, /* d */ ],\n}';
    expect(await readValue(text, { formats: [jsonc], name: 'a.jsonc' })).toEqual({
      value: { a: '/* x */,]', c: [1] },
      format: 'jsonc',
      notes: [],
    });
  });

  it.each(['/* a\n*/ [,]', '1\n/*/'])('keeps the place of the fault in %j', async (text) => {
    await expect(readValue(text, { format: jsonc })).rejects.toThrow(
      refusal('syntax', '', { line: 2 }),
    );
  });
});
