import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { nested, refusal, sparse, whilePolluted } from '../../../tooling/config/test-helpers.js';
import { clone, getCloner, registerType } from './index.js';

it('copies deeply, and keeps cycles and shared references', () => {
  const shared = [{ at: new Date(5), none: null }];
  const root = { a: shared, b: shared, at: shared[0].at };
  root.self = root;
  const copy = clone(root);
  expect(copy).toStrictEqual(root);
  expect([copy.self === copy, copy.a === copy.b, copy.at === copy.a[0].at]).toEqual([
    true,
    true,
    true,
  ]);
  expect([copy.a === shared, copy.a[0] === shared[0], copy.at === root.at]).toEqual([
    false,
    false,
    false,
  ]);
});

it('keeps length, holes, undefined and the class of an array', () => {
  class Stack extends Array {}
  expect(Object.entries(clone([, undefined, 1, ,]))).toEqual([
    ['1', undefined],
    ['2', 1],
  ]);
  expect([clone([, 1, ,]).length, clone(new Array(3e7)).length]).toEqual([3, 3e7]);
  expect(Object.keys(clone(sparse({ 7: 1, 4e9: 2 })))).toEqual(['7', '4000000000']);
  expect(clone(Stack.of(1))).toStrictEqual(Stack.of(1));
});

it('keeps prototypes, and treats __proto__ as a key', () => {
  const defaults = Object.freeze({ a: 0 });
  const child = Object.defineProperty(Object.create(defaults), 'a', {
    value: [1],
    enumerable: true,
  });
  expect([Object.getPrototypeOf(clone(child)) === defaults, clone(child).a]).toEqual([true, [1]]);
  expect(Object.getPrototypeOf(clone(Object.create(null)))).toBeNull();
  const copy = clone(JSON.parse('{"__proto__": {"x": 1}}'));
  expect([copy.x, Object.getOwnPropertyDescriptor(copy, '__proto__')]).toEqual([
    undefined,
    { value: { x: 1 }, writable: true, enumerable: true, configurable: true },
  ]);
  expect(whilePolluted(() => Reflect.ownKeys(clone({ [Symbol()]: 1 })))).toEqual([]);
});

it('copies Dates of any realm, and passes other instances by reference', () => {
  const foreign = runInNewContext('new Date(5)');
  expect([clone(foreign) === foreign, +clone(foreign)]).toEqual([false, 5]);
  for (const value of [
    new Map(),
    new (class extends Date {})(),
    new (class Date {})(),
    Math.abs,
    'a',
  ]) {
    expect(clone([value])[0]).toBe(value);
  }
});

it('copies by method and by constructor', () => {
  class Other {
    constructor(public from?) {}
  }
  class Box {
    clone() {
      return 'by method';
    }
  }
  const box = new Box();
  registerType(Box, { clone: true });
  expect(clone(box)).toBe('by method');
  registerType(Box, { clone: 'constructor', $constructor: Other });
  expect(clone(box)).toStrictEqual(new Other(box));
});

class Link {
  constructor(public to?) {}
}
const ring = () => {
  const link = new Link();
  link.to = { link };
  return link;
};

it.each([
  ['copy', (link, copy, keep) => Object.assign(keep(new Link()), { to: copy(link.to) })],
  ['clone itself', (link, _, keep) => Object.assign(keep(new Link()), { to: clone(link.to) })],
  ['the preset', 'object'],
])('lets a cycle run through a handler that uses %s', (_, handler) => {
  registerType(Link, { clone: handler });
  const original = ring();
  for (const copy of [clone(original), getCloner(Link)(original)]) {
    expect([copy.to.link === copy, copy === original, copy instanceof Link]).toEqual([
      true,
      false,
      true,
    ]);
  }
  expect(clone(nested(1001, (to) => new Link(to)))).toBeInstanceOf(Link);
  expect(() => clone(nested(1002, (to) => new Link(to)))).toThrow(refusal('limit'));
});

it('refuses a cycle through a handler that does not keep, and starts afresh afterwards', () => {
  registerType(Link, { clone: (link) => new Link(clone(link.to)) });
  expect(() => clone(ring())).toThrow(refusal('cycle', /an instance of Link.*keep\(result\)/));
  const link = new Link({});
  const [a, b] = clone([link, link]);
  expect([a === b, clone(link) === a]).toEqual([true, false]);
});

it('takes 1,000 levels and refuses more', () => {
  for (const wrap of [(next) => ({ next }), (inner) => [inner]]) {
    expect(JSON.stringify(clone(nested(1001, wrap)))).toBe(JSON.stringify(nested(1001, wrap)));
    expect(() => clone(nested(1002, wrap))).toThrow(refusal('limit', 'at the key'));
  }
});

it('gives the copy of an array its class, and passes an iterator by reference', () => {
  class Stack extends Array {}
  const iterator = [].values();
  expect([clone(Stack.of(1)) instanceof Stack, clone(iterator) === iterator]).toEqual([true, true]);
});

it('counts depth through a cloner that a handler calls', () => {
  class Outer extends Link {}
  registerType(Link, { clone: 'object' });
  registerType(Outer, { clone: (outer) => getCloner(Link)(outer) });
  expect(() => clone(nested(1002, (to) => new Outer(to)))).toThrow(refusal('limit'));
});
