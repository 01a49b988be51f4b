import { extract, getPath, ManglerError, setPath, tokenize, unflatten } from '@mangler/mangler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';

const piece = fc.constantFrom(...'ab.[]"\'\\*?|()^ -01\n', '\\u00', '["', '"]', '名', '\ud800');
const valid = fc.constantFrom('a.b[0]["c.\\n"][-1]', "^a.(b|c?).*[]|['d']", 'a[].b[*]');
const mutated = fc
  .tuple(valid, fc.nat(20), fc.nat(2), piece)
  .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
const text = fc.oneof(
  fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join('')),
  mutated,
  fc.string({ unit: 'binary' }),
);
const data = { a: { b: [{ c: 1 }] } };

it.each([
  ['getPath', (source) => getPath(data, source)],
  ['setPath', (source) => setPath(data, source, 1)],
  ['extract', (source) => extract(data, source)],
  ['tokenize', (source) => tokenize(source, 'path')],
  ['unflatten', (source) => unflatten({ [source]: 1 })],
])('%s answers any text with a result, or with an error that has a position', (_, call) => {
  const seen = new Set();
  fc.assert(
    fc.property(text, (source) => {
      try {
        call(source);
        seen.add('result');
      } catch (error) {
        expect(error).toBeInstanceOf(ManglerError);
        seen.add(error.code);
        if (error.code !== 'syntax') return;
        const lines = source.slice(0, error.offset).split(/\r\n?|\n/);
        expect(error.offset).toBeLessThanOrEqual(source.length);
        expect([error.line, error.column]).toEqual([lines.length, lines.at(-1).length + 1]);
      }
    }),
    runs(2000),
  );
  expect([...seen]).toEqual(expect.arrayContaining(['result', 'syntax']));
});

it.each(['(', ')', ' ', '?', '\\', '["', 'a|', '.a', '0', 'A', 'a1'])(
  'ends on a long run of %j',
  (unit) => {
    const source = unit.repeat(200_000);
    for (const call of [
      () => getPath(data, source),
      () => extract(data, source),
      () => tokenize(source),
    ]) {
      try {
        call();
      } catch (error) {
        expect(error).toBeInstanceOf(ManglerError);
      }
    }
  },
);
