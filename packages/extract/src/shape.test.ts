import { registerType } from '@mangler/core';
import { expect, it } from 'vitest';
import { nested } from '../../../tooling/config/test-helpers.js';
import { shape } from './index.js';

const counts = (...args) => shape(...args).map(({ filter, count }) => `${filter} ${count}`);

it('gives each place a row, followed by the places inside it', () => {
  const at = new Date(0);
  expect(shape([{ a: { x: null } }, { 'b.c': at }, { a: { x: 1n, y: [] } }])).toStrictEqual([
    { filter: '^[]', count: 3, types: { object: 3 } },
    { filter: '^[].a', count: 2, types: { object: 2 } },
    { filter: '^[].a.x', count: 2, types: { null: 1, bigint: 1 }, example: null },
    { filter: '^[].a.y', count: 1, types: { array: 1 } },
    { filter: '^[]["b.c"]', count: 1, types: { Date: 1 }, example: at },
  ]);
  expect(shape(5)).toEqual([]);
});

it('quotes a number name only beside indexes', () => {
  expect(counts([{ 0: 1 }, [2]])).toEqual(['^[] 2', '^[]["0"] 1', '^[][] 1']);
  expect(counts({ 0: 1 })).toEqual(['^0 1']);
});

it('makes one step of many names, and merges what is below them', () => {
  const data = { a: { x: [1] }, b: { y: 'first', x: [2] }, c: { y: 'later' } };
  expect(counts(data, { maxKeys: 3 })).toHaveLength(9);
  expect(counts(data, { maxKeys: 2 })).toEqual(['^? 3', '^?.x 2', '^?.x[] 2', '^?.y 2']);
  expect(shape(data, { maxKeys: 2 }).at(-1).example).toBe('first');
  expect(counts({ a: { p: 1 }, b: { q: 1, r: 1, s: 1 }, c: 1 }, { maxKeys: 2 })).toEqual([
    '^? 3',
    '^?.? 4',
  ]);
});

it('takes maxDepth and once', () => {
  const data = nested(40, (inner) => [inner, inner]);
  expect(counts(data, { maxDepth: 2 })).toEqual(['^[] 2', '^[][] 4']);
  expect(shape(data, { once: true }).map(({ count }) => count)).toEqual(Array(40).fill(2));
});

it('has no row for a key that no filter can name', () => {
  class Flags {}
  registerType(Flags, { each: (_, callback) => callback(true, { a: 1 }) });
  expect(counts({ flags: new Flags() })).toEqual(['^flags 1']);
});
