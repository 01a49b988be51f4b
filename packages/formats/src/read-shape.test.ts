import { shape } from '@mangler/extract';
import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { readShape, readValue } from './index.js';

it.each([
  '{"a":[{"id":1},{"id":null,"tags":["x",true]}],"b":{}}',
  '{"id":1}\n{"id":12345678901234567890}\n',
  'name,qty\ntea,\njam,2\n',
  '"alone"',
])('gives the shape of the document of %j', async (text) => {
  for (const bigIntegers of [undefined, 'text'] as const) {
    const { value, format, notes } = await readValue(text, { bigIntegers });
    for (const options of [{}, { maxDepth: 0 }, { maxDepth: 2 }, { maxKeys: 1 }]) {
      const got = await readShape(text, { ...options, bigIntegers });
      expect(got).toMatchObject({ rows: shape(value, options), format });
      if (options.maxDepth !== 0) expect(got.notes).toEqual(notes);
    }
  }
});

it("counts each of a repeated key, in the file's order", async () => {
  expect((await readShape('{"9":1,"1":2,"9":3}')).rows).toMatchObject([
    { filter: '^9', count: 2, example: 1 },
    { filter: '^1', count: 1 },
  ]);
});

it('has no rows for an empty file', async () => {
  expect(await readShape('')).toEqual({ rows: [], format: 'json', notes: [] });
});

it('checks what lies below maxDepth', async () => {
  await expect(readShape('{"a":{"b":[1,]}}', { maxDepth: 1 })).rejects.toEqual(
    refusal('syntax', 'comma'),
  );
});
