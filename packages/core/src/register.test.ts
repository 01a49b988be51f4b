import { afterEach, expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import {
  clone,
  each,
  get,
  getCloner,
  getGetter,
  getIterator,
  mergeType,
  registerPlugin,
  registerType,
  removeType,
} from './index.js';

class Box {
  item = { n: 1 };
}
class Crate extends Box {}
afterEach(() => [Box, Crate, Date].forEach(removeType));

const keysOf = (value) => {
  const keys: unknown[] = [];
  each(value, (key) => keys.push(key));
  return keys;
};
const reading = (name) => ({ name, types: [[Box, { get: () => name }]] });

it('makes the registry only at the first write, in its promised form', () => {
  const key = Symbol.for('@mangler/registry@1');
  expect([removeType(Box), key in globalThis]).toEqual([false, false]);
  registerType(Box, {
    each: 'object',
    get: 7,
    clone: 'array',
    subclasses: 'yes',
    $constructor: true,
  });
  registerPlugin({ name: 'p', types: [[Box, { get: true }]] });
  registerType(Box, { each: 'array', get: 'constructor' });
  expect(globalThis[key]).toEqual(
    new Map([
      [
        Box.prototype,
        [
          { plugin: 'p', handlers: { get: true, $constructor: Box } },
          { handlers: { each: 'array', $constructor: Box } },
        ],
      ],
    ]),
  );
});

it.each([[Object], [Array], [class extends Array {}], [{}], [[]], [5], [null], [() => {}]])(
  'cannot register %o',
  (type) => {
    expect([registerType(type, { each: true }), mergeType(type, {}), removeType(type)]).toEqual([
      false,
      false,
      false,
    ]);
  },
);

it('replaces, merges and removes handlers, and leaves the object given alone', () => {
  expect(registerType(new Box(), Object.freeze({ each: 'object', clone: 'object' }))).toBe(true);
  expect(mergeType(Box, { get: () => 'got', clone: null })).toBe(true);
  expect([keysOf(new Box()), get(new Box(), 'x'), getCloner(Box)]).toEqual([['item'], 'got', null]);
  registerType(Box, undefined);
  expect(keysOf(new Box())).toEqual([]);
  expect([removeType(Box), removeType(Box)]).toEqual([true, false]);
});

it('ignores invalid handlers', () => {
  registerType(Box, { each: 'constructor', get: 7, clone: 'array', $constructor: true });
  expect([getIterator(Box), getGetter(Box), getCloner(Box)]).toEqual([null, null, null]);
  mergeType(Box, { clone: 'constructor', $constructor: 'object' });
  expect(getCloner(Box)(new Box())).toBeInstanceOf(Box);
});

it('lets Date be merged into, registered over and restored', () => {
  const date = new Date(5);
  mergeType(Date, { get: () => 'got' });
  expect([get(date, 'x'), clone(date), clone(date) === date]).toEqual(['got', date, false]);
  registerType(Date, {});
  expect(clone(date)).toBe(date);
  removeType(Date);
  expect(clone(date)).not.toBe(date);
  mergeType(Box, {});
  expect(getCloner(Box)).toBeNull();
});

it('hands each and get down to subclasses, and clone only when told', () => {
  const crate = new Crate();
  registerType(Box, { each: 'object', get: () => 'got', clone: 'object', subclasses: 'yes' });
  expect([keysOf(crate), get(crate, 'x'), clone(crate) === crate]).toEqual([['item'], 'got', true]);
  mergeType(Box, { subclasses: true });
  expect(clone(crate)).toStrictEqual(crate);
  expect(clone(crate).item).not.toBe(crate.item);
  registerType(Crate, {});
  expect(keysOf(crate)).toEqual([]);
});

it('reads the handlers that a class carries, after the registry', () => {
  const key = Symbol.for('@mangler/handlers');
  class Bag {
    static [key] = { each: 'object', clone: 'constructor' };
    constructor(public from?) {}
  }
  class Sack extends Bag {}
  class Odd {
    static [key] = 'each';
  }
  const [bag, sack] = [new Bag(), new Sack()];
  expect([keysOf(sack), clone(bag).from === bag, clone(sack) === sack, getIterator(Odd)]).toEqual([
    ['from'],
    true,
    true,
    null,
  ]);
  registerType(Bag, {});
  expect(keysOf(bag)).toEqual([]);
});

it('undoes plugins in any order, uncovering what was there', () => {
  registerType(Box, { get: () => 'direct' });
  const [a, b, c] = ['a', 'b', 'c'].map((name) => registerPlugin(reading(name)));
  const seen = [b, c, c, a].map((undo) => (undo(), get(new Box(), 'x')));
  expect(seen).toEqual(['c', 'a', 'a', 'direct']);
});

it('keeps a registration made after a plugin, and forgets a type with none left', () => {
  const undo = registerPlugin(reading('plugin'));
  registerType(Box, { get: () => 'later' });
  undo();
  expect(get(new Box(), 'x')).toBe('later');
  removeType(Box);
  registerPlugin(reading('plugin'))();
  expect(removeType(Box)).toBe(false);
});

it.each([
  [undefined, 'registerPlugin: "types" must be a list'],
  [
    {
      types: [
        [Box, {}],
        [Array, {}],
      ],
    },
    'types[1] must be [class, handlers]',
  ],
  [{ types: [[Box, {}], Box] }, /types\[1\].*got a function/],
])('registers nothing of a bad plugin', (plugin, message) => {
  expect(() => registerPlugin(plugin)).toThrow(refusal('argument', message));
  expect(removeType(Box)).toBe(false);
});

it('gives handlers as functions, for instances and constructors', () => {
  const seen: unknown[] = [];
  for (const [type, value] of [
    [Array, ['x']],
    [[], ['x']],
    [Object, { k: 'x' }],
    [{}, { k: 'x' }],
  ]) {
    getIterator(type)(value, (key) =>
      seen.push([key, getGetter(type)(value, key), getGetter(type)(value, '0')]),
    );
    expect(getCloner(type)(value)).toEqual(value);
    expect(getCloner(type)(value)).not.toBe(value);
  }
  expect(seen).toEqual([
    [0, 'x', 'x'],
    [0, 'x', 'x'],
    ['k', 'x', undefined],
    ['k', 'x', undefined],
  ]);
  expect([
    getGetter(Array)(Object.assign([], { k: 1 }), 'k'),
    getGetter(Object)({}, 'toString'),
  ]).toEqual([undefined, undefined]);
  for (const type of [5, null, Box, () => {}]) {
    expect([getIterator(type), getGetter(type), getCloner(type)]).toEqual([null, null, null]);
  }
  registerType(Box, {
    clone: (box, copy, keep) => Object.assign(keep(new Box()), { item: copy(box.item) }),
  });
  const box = new Box();
  expect(getCloner(box)(box).item).not.toBe(box.item);
});

it('registers a class that only looks like Object, and an old-style one', () => {
  function Old(from?) {
    this.from = from;
  }
  Old.prototype = Object.create(null);
  const types = [class Object {}, class Bare extends null {}, Old];
  expect(types.map((type) => registerType(type, { clone: 'constructor' }))).toEqual([
    true,
    true,
    true,
  ]);
  const old = new Old();
  expect(clone(old).from).toBe(old);
  registerType(new Box(), { clone: 'constructor' });
  expect(clone(new Box())).toBeInstanceOf(Box);
});
