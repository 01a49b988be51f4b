import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { join } from './index.js';

const left = Object.freeze([{ k: 1 }, { k: 2 }, { k: null }, { k: 1 }].map(Object.freeze));
const right = [{ k: 1, name: 'one' }, { k: '2' }, { k: null }, {}, { k: 3 }, { k: 3 }];

it('keeps misses, drops them, or gives only them', () => {
  const hit = { k: 1, to: right[0] };
  expect(join(left, right, { on: 'k', as: 'to' })).toStrictEqual([
    hit,
    { k: 2, to: undefined },
    { k: null, to: undefined },
    hit,
  ]);
  expect(join(left, right, { on: 'k', as: 'to', kind: 'inner' })).toEqual([hit, hit]);
  expect(join(left, right, { on: 'k', kind: 'anti' }).map((row) => left.indexOf(row))).toEqual([
    1, 2,
  ]);
});

it('gives arrays with many, shared between the rows of one key', () => {
  const rows = join([{ k: 3 }, { k: 3 }, { k: 9 }], right, { on: 'k', as: 'to', many: true });
  expect(rows.map(({ to }) => to.length)).toEqual([2, 2, 0]);
  expect(rows[0].to).toBe(rows[1].to);
});

it('matches keys of several parts by content, and not through arrays', () => {
  const on = { left: ['at', (_, key) => key], right: ['when', 'n'] };
  const rows = [{ at: new Date(1) }, { at: null }, { at: [7] }];
  const others = [
    { when: new Date(1), n: 0 },
    { when: null, n: 1 },
    { when: 7, n: 2 },
  ];
  expect(join(rows, others, { on, as: '__proto__' }).map((row) => Object.values(row)[1])).toEqual([
    others[0],
    undefined,
    undefined,
  ]);
});

it.each([
  [3, 'the key 3 of the left item 0 meets 2 right items'],
  [['a', { b: [1], c: new Date(NaN) }], 'the key ["a", { b: an array, c: Invalid Date }]'],
])('names the key %j when it meets several', (k, message) => {
  expect(() => join([{ k }], [{ k }, { k }], { on: 'k', as: 'to' })).toThrow(
    refusal('collision', message),
  );
});

it.each([
  [{ on: 'k' }, '"as" must be a string'],
  [{ as: 'to' }, '"on"'],
  [{ on: [], as: 'to' }, 'at least one'],
  [{ on: { left: 'k' }, as: 'to' }, '"on"'],
  [{ on: { left: ['a', 'b'], right: 'k' }, as: 'to' }, 'got 2 and 1'],
  [{ on: 'k', as: 'to', kind: 'outer' }, '"kind"'],
])('refuses %j', (options, message) => {
  expect(() => join(left, right, options)).toThrow(refusal('argument', message));
});

it('refuses a left item that spreading would lose', () => {
  for (const item of [5, [1], new Map()]) {
    expect(() => join([item], [], { on: 'k', as: 'to' })).toThrow(
      refusal('argument', 'the left item 0'),
    );
  }
});
