import { expect, it, vi } from 'vitest';
import { nested, refusal, sparse } from '../../../tooling/config/test-helpers.js';
import {
  cached,
  checkRemovable,
  checkWritable,
  copyArray,
  copyObject,
  nameOf,
  parseDecimal,
  regExpTester,
} from './internal.js';

it('names values as String does, and Dates by their instant', () => {
  const values = [
    undefined,
    null,
    5n,
    ['a', [null, , 1]],
    new Date(0),
    [new Date(0)],
    new Date(NaN),
    new URL('a:b'),
    ['[object x]'],
  ];
  const iso = '1970-01-01T00:00:00.000Z';
  expect(values.map((value) => nameOf(value, 'f', 0))).toEqual([
    'undefined',
    'null',
    '5',
    'a,,,1',
    iso,
    iso,
    'Invalid Date',
    'a:b',
    '[object x]',
  ]);
});

it.each([
  [{ toString: () => 'a' }, 'argument', 'f: the name for item 3 cannot be made from an object'],
  [[Object.create(null)], 'argument', 'use one of its fields'],
  [new (class Point {})(), 'argument', 'an instance of Point'],
  [sparse({}), 'limit', 'f: the name for item 3 has over 5000000 parts'],
  [nested(1002, (inner) => [inner]), 'limit', 'deep'],
])('refuses a value with no usable name %#', (value, code, message) => {
  expect(() => nameOf(value, 'f', 3)).toThrow(refusal(code, message));
});

it('reads decimal numbers and nothing else', () => {
  expect(['12', ' -1.50 ', '+.25', '10.', '1E+10', '25e-1'].map(parseDecimal)).toEqual([
    12, -1.5, 0.25, 10, 1e10, 2.5,
  ]);
  expect(['', ' ', '.', '0x10', '0b1', 'Infinity', '1,5', '1e', '1 2'].map(parseDecimal)).toEqual(
    Array(9).fill(NaN),
  );
});

it('tests by a RegExp without its lastIndex', () => {
  const pattern = Object.assign(/a/g, { lastIndex: 7 });
  expect([['a', 'a', 'b'].map(regExpTester(pattern)), pattern.lastIndex]).toEqual([
    [true, true, false],
    7,
  ]);
});

it('remembers a bounded number of short texts', () => {
  const compute = vi.fn((text) => text.length);
  const lookUp = cached(compute);
  const computed = (...texts) => (
    compute.mockClear(),
    texts.forEach((text) => lookUp(text)),
    compute.mock.calls.length
  );
  const [fits, long] = ['x'.repeat(500), 'x'.repeat(16_001)];
  expect([computed(fits, fits), computed(long, long), lookUp(fits)]).toEqual([1, 2, 500]);
  expect([computed(...Array.from({ length: 999 }, (_, n) => `${n}`)), computed(fits)]).toEqual([
    999, 0,
  ]);
  expect(computed('one more', fits)).toBe(2);
});

it('copies one level, with holes and prototypes', () => {
  const inner = {};
  expect(copyArray([inner, , undefined, ,])).toStrictEqual([inner, , undefined, ,]);
  const copy = copyObject({ __proto__: null, inner });
  expect([Object.getPrototypeOf(copy), copy.inner === inner]).toEqual([null, true]);
});

it('foresees which writes would fail', () => {
  const setter = Object.freeze({ set a(_) {} });
  for (const object of [
    {},
    Object.seal({ a: 1 }),
    setter,
    Object.create({ a: 1 }),
    Object.freeze(Object.create(setter)),
  ]) {
    expect(() => checkWritable('f', object, 'a')).not.toThrow();
  }
  for (const [object, key, verb] of [
    [Object.freeze({ a: 1 }), 'a', 'write'],
    [Object.create(Object.freeze({ a: 1 })), 'a', 'write'],
    [Object.seal({}), 'a', 'add'],
    [Object.seal({}), '__proto__', 'add'],
    [
      Object.seal(
        Object.create({
          __proto__: setter,
          get a() {
            return 1;
          },
        }),
      ),
      'a',
      'write',
    ],
    [Object.seal(Object.create(Object.create(setter, { a: { writable: true } }))), 'a', 'add'],
  ]) {
    expect(() => checkWritable('f', object, key)).toThrow(
      refusal('argument', `f: cannot ${verb} "${key}" in place`),
    );
  }
  expect(() => ['a', 'b'].forEach((key) => checkRemovable('f', { a: 1 }, key))).not.toThrow();
  expect(() => checkRemovable('f', Object.seal({ a: 1 }), 'a')).toThrow(
    refusal('argument', 'cannot remove'),
  );
});
