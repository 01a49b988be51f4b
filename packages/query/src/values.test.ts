import { registerType } from '@mangler/core';
import { expect, it, vi } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { compileQuery, filter, find, test } from './index.js';

class Id {
  constructor(public held) {}
}
registerType(Id, { value: (id) => id.held });

const id = (held) => new Id(held);
const list = (length, make) => Array.from({ length }, (_, n) => make(n));
const objects = (length) => list(length, (n) => ({ n }));

it.each([
  [id('a'), 'a', id('b')],
  ['a', [id('a')], id('b')],
  [{ $eq: { at: [id(1)] } }, { at: [1] }, { at: [id(2)] }],
  [{ $ne: id(1) }, id(2), id(1)],
  [{ '==': id(1) }, id('1'), id('2')],
  [{ $gt: id('9') }, id(10), id(9)],
  [{ $lt: id(new Date(5)) }, id(new Date(4)), new Date(5)],
  [{ $in: [id('a'), 'b'] }, id('b'), id('c')],
  [{ $in: [new Date(1)] }, id(new Date(1)), id(1)],
  [{ $all: [id('a'), 'a', id('b')] }, ['b', id('a')], [id('a'), 'a']],
  [{ $mod: [2, 0] }, id(4), id(3)],
  [/^a/, id('ab'), id('ba')],
  [{ '==': 2 ** 54 }, '18014398509481984', '18014398509481985'],
  [{ $lte: 2 ** 54 }, '18014398509481984', '18014398509481985'],
  [{ $gte: new Date('2020-06-09T05:00Z') }, '2020-06-09 10:30 +0530', '2020/06/09 04:59 UTC'],
  [{ $in: objects(20) }, { n: 19 }, { n: 20 }],
  [{ $all: objects(20) }, objects(21), objects(19)],
  [{ $in: Object.assign(['a'], { note: 'b' }) }, 'a', 'b'],
  [{ $or: Object.assign([1], { note: 2 }) }, 1, 2],
])('decides %o', (condition, hit, miss) => {
  expect([test(hit, condition), test(miss, condition)]).toEqual([true, false]);
});

it.each([[{ $eq: {} }], [{ $in: [{}] }], [{ $in: objects(20) }]])(
  'reads an object that all rows share once, for %#',
  (condition) => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    const shared = new Proxy(Object.fromEntries(list(100, (n) => [n, n])), { ownKeys });
    expect(
      find(
        list(50, () => ({ shared })),
        { shared: condition },
      ),
    ).toEqual([]);
    expect(ownKeys).toHaveBeenCalledTimes(1);
  },
);

it('sees a change between tests, and in an object that a generator uses again', () => {
  const row = list(100, () => 0);
  const condition = { $in: [[...row], ...objects(20)] };
  const meets = compileQuery(condition);
  const before = meets(row);
  function* changing() {
    for (row[0] of [1, 0, 2]) yield row;
  }
  expect([before, find(changing(), condition).length, meets(row)]).toEqual([true, 1, false]);
});

it.each([
  [1, { writable: false }],
  [4, { configurable: false }],
])('filters nothing when element %i is %o', (at, lock) => {
  const make = () => Object.assign([], { 1: 1, 2: 5, 3: 6, 4: 2, 5: 1, length: 7 });
  const array = Object.defineProperty(make(), at, lock);
  expect(() => filter(array, { $gt: 2 })).toThrow(refusal('argument', `${at} in place`));
  expect(array).toStrictEqual(make());
});

it('refuses a promise, but can tell one', () => {
  const promise = Promise.resolve([{ n: 1 }]);
  expect(() => filter(promise, { n: 1 })).toThrow(refusal('argument', 'await'));
  expect(() => test(promise, { n: 1 })).toThrow(refusal('argument', 'await'));
  expect(test(promise, { $type: Promise })).toBe(true);
});
