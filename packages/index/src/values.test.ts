import { registerType } from '@mangler/core';
import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { index, indexMap, join } from './index.js';

class Id {
  constructor(public held) {}
}
registerType(Id, { value: (id) => id.held });

const rows = ['a', 'b', 'a'].map((held, n) => ({ id: new Id(held), n }));

it('names and joins instances by what they stand for', () => {
  expect(index(rows, ['id', 'n'], null)).toEqual({
    'a|0': rows[0],
    'b|1': rows[1],
    'a|2': rows[2],
  });
  const [row, ...others] = join(rows, [{ id: 'b' }], { on: 'id', as: 'to', kind: 'inner' });
  expect([row.id === rows[1].id, others]).toEqual([true, []]);
});

it('joins nothing on an instance that stands for null', () => {
  const empty = [{ id: new Id(null) }];
  expect(join(empty, empty, { on: 'id', kind: 'anti' })).toEqual(empty);
});

it('makes a Map that holds the first instance, and is read by any equal key', () => {
  const plain = {};
  const map = indexMap([{ id: plain }, ...rows], 'id', { duplicates: 'all' });
  expect([...map.keys()]).toStrictEqual([plain, rows[0].id, rows[1].id]);
  expect([map.get('a'), map.get(new Id('b'))]).toEqual([[rows[0], rows[2]], [rows[1]]]);
  expect([map.has(plain), map.has({}), map.has('c')]).toEqual([true, false, false]);
  expect([map.delete(new Id('a')), map.size]).toEqual([true, 2]);
  expect(() => indexMap(rows, 'id', { duplicates: 'error' })).toThrow(refusal('collision', '"a"'));
});

it('refuses a generator that is async, or was written for the item', () => {
  expect(() => index(rows, async () => await Promise.resolve(1))).toThrow('cannot be async');
  expect(() => index(rows, ({ n }) => n)).toThrow(refusal('argument', '(key, item)'));
  expect(index([], ({ n }) => n)).toEqual({});
});

it('refuses joined names that are too long for a string', () => {
  const row = { text: 'x'.repeat(3e8) };
  expect(() => index([row], ['text', 'text'])).toThrow(refusal('limit', 'characters'));
});
