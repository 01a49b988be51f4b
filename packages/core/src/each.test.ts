import { expect, it } from 'vitest';
import { refusal, sparse } from '../../../tooling/config/test-helpers.js';
import { each, get, registerType } from './index.js';
import { eachItem, eachSlot, spellsIndex } from './internal.js';

function entries(iterate, value, stopAt = Infinity) {
  const seen: unknown[] = [];
  iterate(value, (key, item) => seen.push([key, item]) < stopAt);
  return seen;
}

it('gives elements without holes or undefined, and own enumerable names', () => {
  expect(entries(each, [null, , undefined, 0])).toEqual([
    [0, null],
    [3, 0],
  ]);
  const object = Object.create({ inherited: 1 }, { hidden: { value: 1 } });
  expect(entries(each, Object.assign(object, { a: undefined, [Symbol()]: 1 }))).toEqual([
    ['a', undefined],
  ]);
  expect(['ab', 5, null, new Map([[1, 2]])].flatMap((leaf) => entries(each, leaf))).toEqual([]);
  expect(() => each([], 'x')).toThrow(refusal('argument', 'each: the callback must be a function'));
});

it('stops at false, even where a handler does not', () => {
  class Stubborn {
    each(callback) {
      ['a', 'b'].forEach((item, at) => callback(at, item));
    }
  }
  registerType(Stubborn, { each: true });
  expect(entries(each, new Stubborn())).toHaveLength(2);
  for (const value of [['a', 'b'], { a: 1, b: 2 }, new Stubborn(), sparse({ 999: 1, 4e9: 2 })]) {
    expect(entries(each, value, 1)).toHaveLength(1);
  }
});

it('goes through a huge sparse array by its elements alone', () => {
  const array = Object.assign(sparse({ 0: 'a', 256: 'b', 600: undefined, 4e9: 'c' }), {
    name: 1,
    '5e3': 1,
    5e9: 1,
    4000000001: undefined,
  });
  expect(entries(eachSlot, array)).toEqual([
    [0, 'a'],
    [256, 'b'],
    [600, undefined],
    [4e9, 'c'],
    [4e9 + 1, undefined],
  ]);
  expect(['0', '10', '01', '-1', '1.5', '', '1 ', '1'.repeat(16)].filter(spellsIndex)).toEqual([
    '0',
    '10',
  ]);
});

it('takes any iterable but a string as a collection', () => {
  const literal = {
    *[Symbol.iterator]() {
      yield* 'xy';
    },
  };
  expect(entries(eachItem, new Map([['k', 'x']]))).toEqual([['k', 'x']]);
  for (const value of [new Set('xy'), literal, ['x', 'y']]) {
    expect(entries(eachItem, value)).toEqual([
      [0, 'x'],
      [1, 'y'],
    ]);
    expect(entries(eachItem, value, 1)).toHaveLength(1);
  }
  expect(
    entries(
      eachItem,
      new Map([
        [1, 1],
        [2, 2],
      ]),
      1,
    ),
  ).toHaveLength(1);
  expect(entries(eachItem, { ...literal, own: 1 })).toEqual([['own', 1]]);
  expect(['ab', 5, null, new Date(), {}].flatMap((value) => entries(eachItem, value))).toEqual([]);
});

it('reads own properties of objects, and elements and length of arrays', () => {
  const object = JSON.parse('{"a.b": 1, "__proto__": 2, "0": 3, "[object Object]": 4}');
  expect(['a.b', '__proto__', 0, 'toString', {}].map((key) => get(object, key))).toEqual([
    1,
    2,
    3,
    undefined,
    undefined,
  ]);
  const array = Object.assign(['x'], { extra: 1, '-1': 1 });
  expect([0, '0', 'length', 'extra', -1, 'map', ['0']].map((key) => get(array, key))).toEqual([
    'x',
    'x',
    1,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  expect(['abc', null, Math.abs].map((value) => get(value, 'length'))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it('reads properties and getters of an unregistered instance, never methods', () => {
  class Base {
    get double() {
      return this.n * 2;
    }
    get shadowed() {
      return 1;
    }
  }
  class Item extends Base {
    n = 2;
    method() {}
  }
  Object.defineProperty(Item.prototype, 'shadowed', { value: () => {} });
  const keys = ['n', 'double', 'method', 'shadowed', 'constructor', '__proto__', 'none', ['n']];
  expect(keys.map((key) => get(new Item(), key))).toEqual([2, 4, ...Array(6)]);
  expect(get(new URL('https://example.com/a'), 'hostname')).toBe('example.com');
});

it('reads through each preset, and by scanning when there is only each', () => {
  class Pair {
    length = 1;
    0 = 'x';
    get(key) {
      return `got ${key}`;
    }
  }
  const read = (handlers, keys) => (
    registerType(Pair, handlers),
    keys.map((key) => get(new Pair(), key))
  );
  expect(read({ get: true }, [1])).toEqual(['got 1']);
  expect(read({ get: 'array' }, ['0', 'get'])).toEqual(['x', undefined]);
  expect(read({ get: 'object' }, ['length', 'get'])).toEqual([1, undefined]);
  expect(read({ each: 'array' }, [0, '0', 'length'])).toEqual(['x', 'x', undefined]);
  expect(read({ each: 'object' }, [0, 'length', 'none'])).toEqual(['x', 1, undefined]);
  const both = (_, callback) =>
    [
      [1, 'number'],
      ['1', 'text'],
    ].forEach(([key, item]) => callback(key, item));
  expect(read({ each: both }, [1, '1'])).toEqual(['number', 'text']);
});

it('lets a handler override what an instance would give by itself', () => {
  class Row extends Set {
    name = 'own';
    get double() {
      return 2;
    }
  }
  const row = new Row([7]);
  registerType(Row, { get: 'array' });
  expect(get(row, 'name')).toBeUndefined();
  registerType(Row, { get: 'object' });
  expect(get(row, 'double')).toBeUndefined();
  class Bare extends Set {}
  registerType(Bare, { each: (_, callback) => callback(1, 'handled') });
  expect([entries(eachItem, new Bare([7])), get(new Bare(), '1')]).toEqual([
    [[1, 'handled']],
    'handled',
  ]);
});
