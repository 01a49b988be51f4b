import { valueAt } from '@mangler/core/internal';
import { expect, it } from 'vitest';
import { NULL_CODE, VectorBuilder } from './vector-builder.js';

const listOf = (vector, length) => Array.from({ length }, (_, row) => valueAt(vector, row));

it.each([
  ['floats', [1, -0, null]],
  ['floats', [undefined, 2]],
  ['codes', ['a', null, undefined, true, false, 'a', null]],
  ['codes', [null, undefined]],
  ['values', [1, null, undefined]],
  ['values', [null, 'a', 1, true]],
  ['values', ['a', undefined, [1], NaN, 2n]],
])('gives %s for %o, whatever the batch and the row held before', (kind, values) => {
  const builder = new VectorBuilder(8, String);
  for (const before of [7, 'b', {}]) {
    for (let row = 0; row < 8; row++) builder.set(row, before);
    builder.finish(8);
    builder.begin();
    builder.set(0, before);
    values.forEach((value, row) => (value !== undefined || row === 0) && builder.set(row, value));
    const vector = builder.finish(values.length);
    expect([vector.kind, listOf(vector, values.length)]).toEqual([kind, values]);
  }
});

it('takes direct writes, and texts that stand for numbers', () => {
  const builder = new VectorBuilder(4, (text) => Number(text.slice(1)));
  const view = new DataView(new TextEncoder().encode('$12'.padEnd(12)).buffer);
  builder.floats[0] = 1.5;
  builder.codes[1] = builder.dictionary.codeOf(view, 0, 3);
  builder.codes[2] = NULL_CODE;
  const vector = builder.finish(3);
  expect([vector.kind, listOf(vector, 3)]).toEqual(['floats', [1.5, 12, null]]);
});
