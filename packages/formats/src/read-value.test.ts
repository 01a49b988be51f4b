import { expect, it, vi } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { readValue } from './index.js';

it.each([
  ['{"rows":[{"a":1}]}', { rows: [{ a: 1 }] }, 'json'],
  ['[]', [], 'json'],
  ['[[1]]', [[1]], 'json'],
  ['null', null, 'json'],
  ['[1]\n2', [[1], 2], 'jsonl'],
])('gives the document of %j', async (text, value, format) => {
  expect(await readValue(text)).toStrictEqual({ value, format, notes: [] });
});

it('gives a list for JSON Lines of one value, or of none', async () => {
  expect((await readValue('{}', { format: 'jsonl' })).value).toEqual([{}]);
  expect((await readValue('', { format: 'jsonl' })).value).toEqual([]);
});

it('gives the rows and columns of CSV', async () => {
  expect(await readValue('b,a\nx,1\n')).toEqual({
    value: [{ b: 'x', a: 1 }],
    format: 'csv',
    notes: [],
    columns: ['b', 'a'],
  });
});

it('refuses an empty file', async () => {
  await expect(readValue('\n', { name: 'a' })).rejects.toEqual(
    refusal('syntax', '"a": The input is empty'),
  );
});

it('closes the source at a fault, and reports the fault even if closing fails', async () => {
  const close = vi.fn(() => Promise.reject(new Error('cannot close')));
  const next = () => Promise.resolve({ value: '{]' });
  const source = { [Symbol.asyncIterator]: () => ({ next, return: close }) };
  await expect(readValue(source)).rejects.toEqual(refusal('syntax', 'a key'));
  expect(close).toHaveBeenCalledOnce();
});
