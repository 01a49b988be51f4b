import { expect, it } from 'vitest';
import { nested, refusal, whilePolluted } from '../../../tooling/config/test-helpers.js';
import { aggregate, quantile, top } from './index.js';

const [early, late] = [new Date(1), new Date(2)];
const self = (item) => item;

it.each([
  [['sum', '+', 'add', undefined], [1, ' 2e0 ', true, null, NaN, ' ', [[3], 4]], 11, 0],
  [['mul', '*'], [2, '3', null], 6, 1],
  [['avg'], [1, null, '5'], 3, undefined],
  [['min', '<'], ['10', '9', null], '9', undefined],
  [['max', '>'], ['10', [9n], '', 2], '10', undefined],
  [['cnt', 'count'], [null, [1, 2]], 2, 0],
  [['array', '[]'], [null, [1]], [null, [1]], []],
  [['median'], [10, 1, 2, '9'], 5.5, undefined],
  [['stddev'], [2, 4, 6], 2, undefined],
  [['first'], [null, 0, 1], 0, undefined],
  [['last'], [1, '', null], '', undefined],
  [['distinct'], [[1], [1], 1, '1', null, NaN, NaN], [[1], 1, '1', null, NaN], []],
])('works out %j', (names, values, expected, ofNothing) => {
  for (const name of names)
    expect([aggregate(values, name), aggregate([], name)]).toEqual([expected, ofNothing]);
});

it.each([
  ['sum', Array(10).fill(0.1), 1],
  ['sum', [1, 1e100, 1, -1e100], 2],
  ['sum', [Infinity, 1], Infinity],
  ['sum', [Infinity, -Infinity], NaN],
  ['sum', [1e308, 1e308], Infinity],
  ['sum', [1e308, 1e308, -1e308, -1e308, 1], 1],
  ['avg', [1e308, 1e308], 1e308],
  ['sum', [2n ** 60n, 1n], 2n ** 60n + 1n],
  ['mul', [2n ** 60n, 3n], 3n * 2n ** 60n],
  ['avg', [1n, 2n], 1.5],
  ['median', [1n, 2n], 1.5],
  ['median', [-1e308, 1e308], 0],
  ['median', [Infinity, Infinity], Infinity],
  ['stddev', [10n ** 20n, 10n ** 20n + 1n, 10n ** 20n + 2n], 1],
  ['stddev', [5], undefined],
  ['max', ['B', 'a', '10x'], 'a'],
  ['min', ['9x', '10x', 'a'], '10x'],
  ['max', [early, new Date(NaN), late], late],
  ['min', [1, '1'], 1],
  ['max', ['9007199254740992', '9007199254740993', 5], '9007199254740993'],
  ['first', [null], undefined],
])('gives the %s of %o', (name, values, expected) => {
  expect(aggregate(values, name)).toBe(expected);
});

it('opens arrays and passes over only null and undefined in cnt and distinct with a value', () => {
  const rows = [{ v: [1, [1, null], ''] }, {}, { v: NaN }];
  expect([aggregate(rows, 'cnt', 'v'), aggregate(rows, 'distinct', 'v')]).toEqual([
    4,
    [1, '', NaN],
  ]);
  expect(aggregate(rows, 'array', 'v')[1]).toBeUndefined();
});

it.each([
  ['sum', { a: 1, b: 'n/a' }, 'aggregate: item "b" has "n/a", which is not a number'],
  ['avg', ['1,5'], '"1,5"'],
  ['median', [early], 'an instance of Date'],
  ['sum', [1n, 1], 'item 1 has 1, but BigInts and numbers cannot be mixed'],
  ['mul', [1, 1n], 'cannot be mixed'],
  ['max', [1, 'a'], '1 and "a" are of different kinds'],
  ['min', [early, 1], 'item 1'],
  ['total', [], /one of sum .* distinct, got "total"/],
  [quantile, [1, 2], 'quantile: p must be'],
  ['constructor', [], 'the aggregator must be'],
  [{ add() {} }, [], 'start, add and finish'],
])('refuses %j of %o', (name, values, message) => {
  expect(() => aggregate(values, name)).toThrow(refusal('argument', message));
});

it('groups by name, into an ordinary object', () => {
  const rows = ['__proto__', 1, '1', undefined, ['a', 'b'], early].map((g) => ({ g, in: { g } }));
  const expected = { ['__proto__']: 1, 1: 2, undefined: 1, 'a,b': 1, [early.toISOString()]: 1 };
  for (const group of ['g', 'in.g', (_key, row) => row.g])
    expect(aggregate(rows, 'cnt', { group })).toStrictEqual(expected);
  expect(
    aggregate(new Map([['k', 5]]), 'array', { group: self, value: (...args) => args }),
  ).toEqual({ k: [[5, 'k']] });
  expect(() => aggregate([{}], 'cnt', { group: '' })).toThrow(refusal('argument', 'item 0'));
  expect(() => aggregate([], 'cnt', { group: ['a'] })).toThrow(refusal('argument', 'summarize'));
});

it('reads rows of every kind, and nothing that they inherit', () => {
  class Row {
    get n() {
      return 2;
    }
  }
  expect(aggregate([{ n: 1 }, , new Row(), Object.create({ n: 9 }), null], 'sum', 'n')).toBe(3);
  expect(
    whilePolluted(() => aggregate([{}], 'cnt', { value: 'polluted', group: 'polluted' })),
  ).toEqual({ undefined: 0 });
});

it('runs custom aggregators for each group, on missing values too', () => {
  const rows = [{ g: 'a', v: 1 }, { g: 'b' }, { g: 'a', v: 2 }];
  const options = { group: 'g', value: 'v' };
  const asFunction = (key, value, scratch) =>
    void (scratch.result = `${scratch.result ?? ''}${scratch.count}:${key}=${value};`);
  expect(aggregate(rows, asFunction, options)).toEqual({ a: '1:0=1;2:2=2;', b: '1:1=undefined;' });
  const asObject = { start: () => undefined, add: (_, ...args) => args, finish: (state) => state };
  expect(aggregate(rows, asObject, options)).toEqual({
    a: [2, 2, rows[2]],
    b: [undefined, 1, rows[1]],
  });
});

it('refuses arrays that hold themselves, explode or are too deep', () => {
  const ring = [];
  ring.push(ring);
  expect(() => aggregate([ring], 'sum')).toThrow(refusal('cycle', 'item 0'));
  expect(() =>
    aggregate(
      nested(5000, (inner) => [inner]),
      'max',
    ),
  ).toThrow(refusal('limit'));
});

it('interpolates quantiles', () => {
  expect([0, 0.25, 1].map((p) => aggregate([30, 10, 100], quantile(p)))).toEqual([10, 20, 100]);
  for (const p of [-0.1, 50, NaN, '0.5'])
    expect(() => quantile(p)).toThrow(refusal('argument', 'from 0 to 1'));
});

it('ranks the top as max does, with ties in order', () => {
  const rows = [3, null, '10', 3, [1, 7], 1, 0, 2, 3, 8].map((rank, id) => ({ rank, id }));
  expect(aggregate(rows, top(5, 'rank'), 'id')).toEqual([2, 9, 4, 0, 3]);
  expect(
    aggregate(
      rows,
      top(2, ({ id }) => -id),
    ),
  ).toEqual(rows.slice(0, 2));
  expect(aggregate(['10', '9', '8', '7'], top(1))).toEqual(['10']);
  expect(() => aggregate(['10', '9', '1x'], top(1))).toThrow(refusal('argument', 'item 2'));
  expect([aggregate([early, late], top(9)), aggregate([1], top(0)), aggregate([], top(1))]).toEqual(
    [[late, early], [], []],
  );
  expect(() => aggregate([1, 'a'], top(1))).toThrow(refusal('argument', 'aggregate: item 1'));
  expect(() => top(-1)).toThrow(refusal('argument', 'top: n'));
});

it('lets top and quantile be built upon', () => {
  expect(aggregate([1, 3], { ...quantile(1), finish: () => 'mine' })).toBe('mine');
});
