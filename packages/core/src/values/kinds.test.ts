import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { compareType, isArray, isEmpty, isObject, registerType } from '../index.js';
import { className, isIterable, isLiteral, isMap, isRegExp, isSet, timeOf } from '../internal.js';

class Point {}

it.each([
  ['a literal', {}],
  ['no prototype', Object.create(null)],
  ['a literal as prototype', Object.create({ a: 1 })],
  ['a bare prototype', Object.create(Object.create(null))],
  ['another realm', runInNewContext('({})')],
  ['a constructor key', { constructor: Point }],
  ['an inherited constructor key', Object.create({ constructor: Point })],
  ['an inherited constructor text', Object.create({ constructor: { prototype: 1 } })],
])('takes an object with %s as plain', (_, value) => {
  expect(isObject(value)).toBe(true);
});

it.each([
  ['null', null],
  ['a string', 'a'],
  ['an array', []],
  ['an array with no prototype', Object.setPrototypeOf([], null)],
  ['a function', () => {}],
  ['an instance', new Point()],
  ['an instance that claims Object', Object.assign(new Point(), { constructor: Object })],
  ['an instance of a class named Object', new (class Object {})()],
  ['an instance of a class with no base', Object.create(class Bare extends null {}.prototype)],
  ['a generator', (function* () {})()],
  ['an iterator', [].values()],
  ['a foreign Map', runInNewContext('new Map()')],
])('does not take %s as plain', (_, value) => {
  expect([isObject(value), isLiteral(value)]).toEqual([false, false]);
});

it('knows an old-style class with a replaced prototype once it is registered', () => {
  function Old() {}
  Old.prototype = { method() {} };
  expect(isObject(new Old())).toBe(true);
  registerType(Old, { each: 'object' });
  expect(isObject(new Old())).toBe(false);
});

it('knows built-in types of any realm, and not their imitations', () => {
  const foreign = runInNewContext('[[], new Map(), new Set(), /a/, new Date(5)]');
  const checks = [isArray, isMap, isSet, isRegExp, (value) => timeOf(value) === 5];
  for (const values of [foreign, [[], new Map(), new Set(), /a/, new Date(5)]]) {
    checks.forEach((check, at) => {
      expect(Array.from(values, (value) => check(value))).toEqual(
        checks.map((_, other) => other === at),
      );
    });
  }
  expect(isMap({ [Symbol.toStringTag]: 'Map' })).toBe(false);
  expect([timeOf(Object.create(Date.prototype)), timeOf(5), timeOf(null)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([[], 'ab', Object('ab'), {}, null].map(isIterable)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

it('names the nearest named class', () => {
  const values = [
    new Point(),
    new (class extends Point {})(),
    [].values(),
    Object.create(null),
    Object.create(Object.create(null, { [Symbol.toStringTag]: { value: 5 } })),
  ];
  expect(values.map(className)).toEqual(['Point', 'Point', 'Array Iterator', 'Object', 'Object']);
});

it('finds emptiness only where there could be entries', () => {
  expect(
    [null, undefined, '', [], {}, [undefined], new Array(3)].filter((value) => !isEmpty(value)),
  ).toHaveLength(0);
  expect([0, false, ' ', [0], { a: undefined }, new Date(), new Point()].filter(isEmpty)).toEqual(
    [],
  );
});

it.each([
  [null, null, true],
  [undefined, undefined, true],
  [NaN, 1, true],
  [5, Number, true],
  [new Point(), Point, true],
  [new Point(), new Point(), true],
  [Object.create(null), Object, true],
  [runInNewContext('[]'), Array, true],
  [runInNewContext('({})'), {}, true],
  [() => {}, Function, true],
  [null, undefined, false],
  [null, {}, false],
  [undefined, Object, false],
  [5, '5', false],
  [5, Object(5), false],
  [[], {}, false],
  [new (class extends Array {})(), [], false],
  [new (class extends Point {})(), Point, false],
  [Object.create(Array.prototype), Object, false],
  [Point, Date, false],
  [5, Function, false],
])('compares the types of %o and %o as %s, either way round', (a, b, same) => {
  expect([compareType(a, b), compareType(b, a)]).toEqual([same, same]);
});
