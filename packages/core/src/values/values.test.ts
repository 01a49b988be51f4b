import { Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { nested, refusal } from '../../../../tooling/config/test-helpers.js';
import { each, explore, mergeType, registerType } from '../index.js';
import {
  cached,
  checkAwaited,
  checkNamer,
  checkOptions,
  ContentMap,
  copyText,
  isMissing,
  nameOf,
  parseExact,
  RULES,
  standsFor,
} from '../internal.js';
import { isEqual } from './is-equal.js';

class Box {
  constructor(public held) {}
}
registerType(Box, { value: (box) => box.held });

const list = (length, make) => Array.from({ length }, (_, n) => make(n));
const wide = (size) => Object.fromEntries(list(size, (n) => [`k${n}`, n]));

/** The steps that it takes to put the keys in a map, and how many were new. */
function work(keys) {
  let [steps, size] = [0, 0];
  const map = new ContentMap({ charge: (more) => void (steps += more) });
  for (const key of keys) map.ensure(key, () => ++size);
  return { steps, size };
}

describe('what an instance stands for', () => {
  it('comes from the nearest registered ancestor, or from what the class carries', () => {
    class Crate extends Box {}
    class Carried {
      static [Symbol.for('@mangler/handlers')] = { value: () => 3 };
    }
    expect([new Box(1), new Crate(2), new Carried()].map(standsFor)).toEqual([1, 2, 3]);
  });

  it("is what the instance's own method gives, for `true`", () => {
    class Own {
      value = () => 4;
    }
    registerType(Own, { value: true });
    expect(standsFor(new Own())).toBe(4);
  });

  it('is the value itself without the handler', () => {
    class Plain {}
    registerType(Plain, { value: () => 1 });
    mergeType(Plain, { value: null });
    for (const value of [new Plain(), {}, [], new Date(0), null, 'a']) {
      expect(standsFor(value)).toBe(value);
    }
  });

  it('must be a primitive or a Date', () => {
    expect(() => standsFor(new Box([]))).toThrow(refusal('argument', /Box.*primitive or a Date/));
  });

  it.each([
    [new Box('a'), 'a'],
    [new Box(NaN), new Box(NaN)],
    [new Box(new Date(4)), new Date(4)],
    [{ ids: [new Box(1), new Box(null)] }, { ids: [1, null] }],
    [[new Box(undefined)], [undefined]],
  ])('makes %o equal to %o, and one key with it', (a, b) => {
    expect([isEqual(a, b), isEqual(b, a), work([a, b]).size]).toEqual([true, true, 1]);
    expect(isEqual(a, new Box('other'))).toBe(false);
  });

  it('gives its name', () => {
    expect(nameOf([new Box(7), new Box(null), new Box(new Date(0))], 'index', 0)).toBe(
      '7,,1970-01-01T00:00:00.000Z',
    );
  });
});

describe('ContentMap', () => {
  const linked = (id, distance) => {
    const end: Record<string, unknown> = { id };
    return (end.start = nested(distance, undefined, end));
  };
  const ownLines = (size) => {
    const order = { lines: [] as unknown[] };
    return (order.lines = list(size, (n) => ({ order, n })));
  };

  it.each([
    ['one step along a cycle', (size) => list(size, (id) => linked(id, 1))],
    ['thirty steps along a cycle', (size) => list(size, (id) => linked(id, 30))],
    ['the end of a long text', (size) => list(size, (n) => 'x'.repeat(17_000) + (1e4 + n))],
    ['the high digits of a BigInt', (size) => list(size, (n) => BigInt(n) << 64n)],
    [
      'a number beside a shared object',
      (size) => list(size, Array.prototype.concat.bind([wide(size)])),
    ],
    ['a copy of one linked whole', (size) => [...ownLines(size), ...ownLines(size)]],
  ])('takes linear work for keys that differ in %s', (_, make) => {
    const [small, large] = [work(make(100)), work(make(400))];
    expect([small.size, large.size]).toEqual([100, 400]);
    expect(large.steps / small.steps).toBeLessThan(5);
  });

  it('tells apart keys that differ further along a cycle than it hashes', () => {
    expect(work([1, 2, 3, 4, 5, 6, 1, 6].map((id) => linked(id, 300))).size).toBe(6);
  });

  it('finds a long text again, and keeps numbers apart from their digits', () => {
    const long = 'y'.repeat(20_000);
    expect(work([long, `${long.slice(1)}y`, 0, -0, '0', 0n, NaN, NaN]).size).toBe(5);
  });

  it('trusts nothing that a failed comparison assumed', () => {
    const map = new ContentMap();
    const [a, b] = [wide(100), { ...wide(100), k99: 'other' }];
    expect([map.areEqual(a, b), map.areEqual(a, b), map.areEqual(a, wide(100))]).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('lists the keys of a wide object once', () => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    const [map, shared] = [new ContentMap(), new Proxy(wide(100), { ownKeys })];
    expect(list(5, () => map.areEqual(shared, {}))).not.toContain(true);
    expect(ownKeys).toHaveBeenCalledTimes(1);
  });
});

it('takes null, undefined, NaN and blank text as missing', () => {
  expect([null, undefined, NaN, '', ' \t'].every(isMissing)).toBe(true);
  expect([0, false, 'NaN', [], {}].some(isMissing)).toBe(false);
});

it.each([
  ['9007199254740991', 9007199254740991],
  [' -9007199254740997 ', -9007199254740997n],
  ['+12345678901234567891.00', 12345678901234567891n],
  ['1'.repeat(400), BigInt('1'.repeat(400))],
  ['0000000000000000012', 12],
  ['1e21', 1e21],
  ['12 kg', NaN],
  ['Infinity', NaN],
])('reads %s exactly', (text, number) => {
  expect(parseExact(text)).toBe(number);
});

it('copies text as it is', () => {
  for (const text of ['', 'short', ' longer than thirteen \ud800'])
    expect(copyText(text)).toBe(text);
});

it('keeps few long texts in a cache', () => {
  const compute = vi.fn((text) => text.length);
  const lookUp = cached(compute);
  const texts = list(12, (n) => `${n}`.padEnd(10_000));
  for (const text of [...texts, texts[11], texts[0]]) lookUp(text);
  expect(compute).toHaveBeenCalledTimes(13);
});

it('takes a null option as not given, but still knows its name', () => {
  expect({ ...checkOptions('f', { n: null }, { n: RULES.count }) }).toEqual({});
  expect(() => checkOptions('f', { m: null }, { n: RULES.count })).toThrow('unknown option');
});

it('refuses a name that is too long for a string', () => {
  const parts = list(60, () => 'x'.repeat(1e7));
  expect(() => nameOf(parts, 'index', 3)).toThrow(refusal('limit', /item 3.*characters/));
});

it('knows a function that took the key for the item', () => {
  const check =
    (namer, named, collection = []) =>
    () =>
      checkNamer('f', namer, named, collection);
  expect(check((row) => row, { undefined: 1 })).toThrow(refusal('argument', '(key, item)'));
  expect(check((key, row) => row, { undefined: 1 })).not.toThrow();
  expect(check((key) => key, { undefined: 1, a: 1 })).not.toThrow();
  expect(check((key) => key, { undefined: 1 }, { undefined: 1 })).not.toThrow();
});

describe('data that was not awaited', () => {
  class Query {
    then() {}
  }

  it.each([
    [Promise.resolve({})],
    [new Query()],
    [Readable.from([])],
    [{ next() {}, [Symbol.asyncIterator]() {} }],
  ])('is refused: %#', (value) => {
    for (const walk of [each, explore]) {
      expect(() => walk(value, () => true)).toThrow(refusal('argument', 'await'));
    }
  });

  it('is not what can be read at once', () => {
    class Loaded extends Query {}
    registerType(Loaded, { each: 'object' });
    const both = Object.assign([], { [Symbol.asyncIterator]() {} });
    for (const value of [new Loaded(), both, { then() {} }, new Date(), 'a', null]) {
      expect(() => checkAwaited('It', value)).not.toThrow();
    }
  });
});

it('explores under a long name', () => {
  const [name, paths] = ['a.'.repeat(200), [] as string[]];
  explore({ [name]: { b: 1 } }, (_, __, { $path }) => paths.push($path));
  expect(paths).toEqual([`["${name}"]`, `["${name}"].b`]);
});
