import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { join } from './index.js';

const left = Object.freeze([{ k: 1 }, { k: 2 }, { k: null }, { k: 1 }].map(Object.freeze));
const right = [{ k: 1, name: 'one' }, { k: '2.0' }, { k: null }, {}, { k: 3 }, { k: 3 }];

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

it('takes a number, a BigInt and the text that they print as for one key', () => {
  const misses = (mine, theirs, on = 'k') =>
    join([{ k: mine, n: 1 }], [{ k: theirs, n: '1' }], { on, kind: 'anti' }).length;
  expect([
    misses(7, '7'),
    misses('-1.5', -1.5),
    misses(7n, 7),
    misses(2n ** 64n, `${2n ** 64n}`),
  ]).toEqual([0, 0, 0, 0]);
  expect([misses(7, '7', ['k', 'n']), misses(7, '7', ({ k, n }) => [k, n])]).toEqual([0, 0]);
  expect([
    misses(7, '7.0'),
    misses('9007199254740993', 9007199254740992),
    misses(true, 'true'),
  ]).toEqual([1, 1, 1]);
});

it.each([
  [1001, '01001'],
  ['007', '7'],
  ['07', '007'],
  ['00', 0],
])('refuses %j against %j, and both cures work', (mine, theirs) => {
  const misses = (on) => join([{ id: mine, n: 1 }], [{ id: theirs, n: 1 }], { on, kind: 'anti' });
  for (const on of ['id', ['n', 'id']]) {
    expect(() => misses(on)).toThrow(
      refusal('argument', new RegExp(`${mine}.*${theirs}.*leading zeros`)),
    );
  }
  expect(misses((item) => item.id?.toString().replace(/^0+\B/, ''))).toHaveLength(0);
  expect(misses((item) => item.id?.toString().concat('#'))).toHaveLength(1);
});

it('keeps padded keys apart where each meets its own, or none', () => {
  const codes = [{ k: '07' }, { k: 7 }];
  const rows = join([...codes, { k: '08' }, { k: 9 }, {}], codes, { on: 'k', as: 'to' });
  expect(rows.map(({ to }) => to?.k)).toEqual(['07', 7, undefined, undefined, undefined]);
});

it('refuses a path that no item of a side has, but not a function', () => {
  const anti = (on, mine = left, theirs = right) => join(mine, theirs, { on, kind: 'anti' });
  expect(() => anti({ left: 'k', right: 'id' })).toThrow(
    refusal('argument', /no right item has "id".*function/),
  );
  expect(() => anti(['k', 'name'])).toThrow(refusal('argument', 'no left item has "name"'));
  expect(anti((item) => item.id)).toEqual(left);
  expect([anti('k', left, []), anti('k', [], right), anti('k', left, [{ k: null }])]).toEqual([
    left,
    [],
    left,
  ]);
});
