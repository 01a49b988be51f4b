import { registerType } from '@mangler/core';
import { expect, it, vi } from 'vitest';
import { nested, nestedArrays, refusal, sparse } from '../../../tooling/config/test-helpers.js';
import { sortBy } from './index.js';
import { Order, Sorter } from './internal.js';

class Price {
  constructor(public text) {}
}
registerType(Price, { value: (price) => price.text });

const sorted = (values, order = 'asc', options = {}) =>
  sortBy(
    values.map((value) => ({ value })),
    { by: 'value', order },
    options,
  ).map(({ value }) => value);

// prettier-ignore
const ascending = [
  -Infinity, '-3', 0.5, new Price('2.5'), ' 10 ', 11n, 2 ** 53, '9007199254740993', '1'.repeat(400), Infinity,
  new Date(-1), '1970-01-01T05:00+05:00', '1970-01-01T00:00:00.0001Z', '1970-01-01 00:00:00.0002+00', new Date(1),
  '1970-01-01T00:00:01', '1970-01-02', '9:50', '10:30', 'B', 'a', 'v10', 'v9', 'é',
  false, true,
  [], [1], [1, 0], ['2'], ['x'], [[1]],
  {},
];
const missing = [null, '  ', NaN, undefined, new Date(NaN), new Price('')];

it('puts the kinds in order, and missing values last in either direction', () => {
  expect(sorted([...missing, ...ascending.toReversed()])).toEqual([...ascending, ...missing]);
  expect(sorted([...missing, ...ascending], 'desc')).toEqual([
    ...ascending.toReversed(),
    ...missing,
  ]);
});

it('keeps ties in their order, in either direction', () => {
  for (const ties of [
    [1, '1.0', 1n, '01'],
    [0, -0, '0'],
    [{ b: 1 }, { a: 1 }, Symbol.iterator],
    [
      [1, null],
      ['1', ''],
    ],
  ]) {
    expect([sorted(ties), sorted(ties, 'desc')]).toEqual([ties, ties]);
  }
});

it('sorts by several keys, reading each once, and leaves its input alone', () => {
  const rows = Object.freeze(['b1', 'a1', 'b2', 'a2'].map(([team, n]) => ({ of: { team }, n })));
  const by = vi.fn((row, key) => row.n + key * 0);
  expect(sortBy(rows, ['of.team', { by, order: 'desc' }])).toEqual(
    [3, 1, 2, 0].map((at) => rows[at]),
  );
  expect(by).toHaveBeenCalledTimes(4);
});

it('takes any collection', () => {
  expect(sortBy({ b: 1, a: 2 }, (_, key) => key)).toEqual([2, 1]);
  expect(sortBy(new Set([2, null, 1]), '', null)).toEqual([1, 2, null]);
  expect(sortBy(null, 'a')).toEqual([]);
});

it('orders text by a language, or naturally', () => {
  expect(sorted(['z', 'ä', 'B', 3], 'asc', { locale: 'sv' })).toEqual([3, 'B', 'z', 'ä']);
  expect(sorted(['z', 'ä', 'B', 'B'], 'desc', { locale: 'de' })).toEqual(['z', 'B', 'B', 'ä']);
  expect(sorted(['', '1.10', '1.9', 50], 'asc', { natural: true })).toEqual([
    50,
    '1.9',
    '1.10',
    '',
  ]);
});

it('gives the head of the whole order with a limit', () => {
  const rows = Array.from({ length: 500 }, (_, n) => ({ n, a: (n * 37) % 11, b: `t${n % 7}` }));
  const whole = rows.toSorted((x, y) => y.a - x.a || (x.n % 7) - (y.n % 7));
  for (const limit of [0, 1, 7, 100, 499, 600]) {
    expect(sortBy(rows, [{ by: 'a', order: 'desc' }, 'b'], { limit })).toEqual(
      whole.slice(0, limit),
    );
  }
});

it('does work that follows the limit, and charges a meter for it', () => {
  const stepsFor = (limit) => {
    let steps = 0;
    const order = new Order({}, { charge: (more) => void (steps += more) });
    const sorter = new Sorter(order, [1], limit);
    for (let n = 0; n < 5000; n++) sorter.add(n, [`t${(n * 7919) % 5000}`]);
    expect(sorter.finish()[0]).toBe(0);
    return steps;
  };
  expect(stepsFor(3)).toBeLessThan(stepsFor(Infinity) / 2);
});

it('compares sparse and shared arrays by what they hold', () => {
  const [early, late] = [sparse({ 5: 9 }), sparse({ 3e9: 1 })];
  expect(sortBy([late, early], (array) => array)[0] === early).toBe(true);
  const shared = (last) => [nested(60, (inner) => [inner, inner]), last];
  expect(sortBy([2, 1, 3, 1], shared)).toEqual([1, 1, 2, 3]);
});

it('refuses a key that it cannot put in order, naming the item', () => {
  class Token {}
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => sorted([1, [new Token()]])).toThrow(
    refusal('argument', /item 1.*Token.*"value" handler/),
  );
  expect(() => sorted([Promise.resolve(1)])).toThrow(refusal('argument', 'await'));
  expect(() => sorted([loop])).toThrow(refusal('cycle', 'item 0'));
  expect(() => sorted([nestedArrays(1100)])).toThrow(refusal('limit'));
});

it("lets a handler's own error through", () => {
  class Broken {}
  registerType(Broken, { value: () => JSON.parse('{') });
  expect(() => sorted([new Broken()])).toThrow(SyntaxError);
});

it.each([
  [undefined, {}, 'a key must be a path or a function'],
  [[], {}, 'at least one'],
  [{ order: 'desc' }, {}, '"by" must be'],
  [{ by: 'a', order: 'down' }, {}, '"asc" or "desc"'],
  [async () => await Promise.resolve(1), {}, 'cannot be async'],
  ['a', { limit: -1 }, '"limit"'],
  ['a', { locale: 'en_US' }, 'language tag'],
  ['a', { locale: 'zz' }, 'language tag'],
])('refuses the keys %o with %o', (keys, options, text) => {
  expect(() => sortBy([], keys, options)).toThrow(refusal('argument', text));
});
