import { expect, it } from 'vitest';
import { readRecords, readValue } from '../index.js';

it.each([
  ['9007199254740993.0', 9007199254740993n],
  ['-123456789012345678901234.000', -123456789012345678901234n],
  ['9007199254740991.0', 9007199254740991],
  ['1e21', 1e21],
])('reads %s whole, in a document, on a line and as a match', async (word, value) => {
  expect((await readValue(`[1,${word}]`)).value).toEqual([1, value]);
  expect((await readValue(`{}\n{"a":${word}}\n`)).value).toEqual([{}, { a: value }]);
  expect(await readRecords(`[{"a":${word}}]`, { at: '^[].a' }).toArray()).toEqual([value]);
});

it('notes such a number, and gives its digits as text on request', async () => {
  const text = '{"id":9007199254740993.0}';
  expect((await readValue(text)).notes).toMatchObject([{ code: 'precision', column: 7 }]);
  expect(await readValue(text, { bigIntegers: 'text' })).toMatchObject({
    value: { id: '9007199254740993' },
    notes: [],
  });
});
