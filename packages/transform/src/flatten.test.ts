import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { deflate, flatten, inflate, unflatten } from './index.js';

it.each([
  [{ a: { 'b.c': [1, {}], 0: [] } }, { 'a.0': [], 'a["b.c"][0]': 1, 'a["b.c"][1]': {} }],
  [[{ '': null }], { '[0][""]': null }],
  [{ ['__proto__']: { at: new Date(0) } }, { '__proto__.at': new Date(0) }],
  [{}, {}],
  [[], { '': [] }],
  [5, { '': 5 }],
])('flattens %j and back', (value, flat) => {
  expect(flatten(value)).toStrictEqual(flat);
  expect(unflatten(flat)).toStrictEqual(value);
});

it('shares no empty container with its input', () => {
  const value = { a: [], b: {} };
  for (const { a, b } of [flatten(value), unflatten(value)])
    expect([a === value.a, b === value.b]).toEqual([false, false]);
});

it('judges gaps at the end', () => {
  const backwards = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, n) => [`[${19_999 - n}]`, n]),
  );
  expect([unflatten(backwards).length, unflatten({ '[10000]': 1 }).length]).toEqual([
    20_000, 10_001,
  ]);
});

it.each([
  [{ x: 0, a: 1, 'a.b': 2 }, 'collision', '"a" and "a.b" contradict'],
  [{ 'a.b': 2, a: {} }, 'collision', '"a.b" and "a"'],
  [{ a: { c: 1 }, 'a.b': 2 }, 'collision', '"a" and "a.b"'],
  [{ 'a[0]': 1, 'a.0': 2 }, 'collision', '"a[0]" and "a.0"'],
  [{ 'a.b': 1, 'a["b"]': 1 }, 'collision', 'contradict'],
  [{ a: 1, '': 1 }, 'collision', '"a" and ""'],
  [{ 'a[6000]': 1, 'b[6000]': 1 }, 'limit', '"b[6000]"'],
  [{ '[4294967295]': 1 }, 'limit', 'empty'],
  [{ ['.a'.repeat(1002)]: 1 }, 'limit', 'deep'],
  [{ 'a[]': 1 }, 'argument', 'one fixed place'],
  [{ 'a[-1]': 1 }, 'argument', 'a[-1]'],
  [{ 'a..b': 1 }, 'syntax', 'a..b'],
  [[], 'argument', 'a plain object'],
])('refuses to unflatten %#', (flat, code, message) => {
  expect(() => unflatten(flat)).toThrow(refusal(code, message));
});

it.each([[flatten], [deflate]])('refuses cycles and overlong keys %#', (run) => {
  const ring = { a: [] };
  ring.a.push(ring);
  expect(() => run(ring)).toThrow(refusal('cycle', '"a[0]"'));
  expect(() => run({ ['x'.repeat(9999)]: { y: 1 } })).toThrow(refusal('limit', '10000 characters'));
});

it.each([
  [undefined, '{"my_id":0,"a_b_c":1,"n_0":5,"e":{}}'],
  [{ transform: '.' }, '{"my_id":0,"a.b.c":1,"n.0":5,"e":{}}'],
  [{ transform: 'title' }, '{"my_id":0,"ABC":1,"N0":5,"e":{}}'],
  [{ limit: 1 }, '{"my_id":0,"a_b":{"c":1},"n_0":5,"e":{}}'],
])('deflates in place with %j', (options, expected) => {
  const object = { my_id: 0, a: { b: { c: 1 } }, n: [5], e: {} };
  expect(deflate(object, options)).toBe(object);
  expect(JSON.stringify(object)).toBe(expected);
});

it('names both keys of a collision, and changes nothing', () => {
  const object = { x: { y: 1 }, a_b: 1, a: { b: 2 } };
  expect(() => deflate(object)).toThrow(refusal('collision', '"a_b" and "a.b"'));
  expect(Object.keys(object)).toEqual(['x', 'a_b', 'a']);
  expect([deflate([{ a: { b: 1 } }]), inflate([{ a_b: 1 }])]).toEqual([
    [{ a: { b: 1 } }],
    [{ a_b: 1 }],
  ]);
});

it.each([
  [{ a_b: 1, z: 0, a_c_d: 2 }, {}, { a: { b: 1, c: { d: 2 } }, z: 0 }],
  [
    { n_1: 'b', n_0: 'a', m_7: 1, k_0: 1, k_x: 2 },
    {},
    { n: ['a', 'b'], m: { 7: 1 }, k: { 0: 1, x: 2 } },
  ],
  [{ a_b_c: 1, x_y: 2 }, { limit: 1 }, { a_b: { c: 1 }, x: { y: 2 } }],
  [{ a_b_c_d: 1 }, { limit: 1, transform: 'title' }, { ABC: { D: 1 } }],
  [
    { userHomeCity: 1, _myId: 2, myId_: 3 },
    { limit: 1, from: 'camel' },
    { userHome: { City: 1 }, _myId: 2, myId_: 3 },
  ],
  [{ 'a.b[0]': 1, 'a.b.c': 2 }, { limit: 1, from: 'path' }, { 'a.b': { 0: 1, c: 2 } }],
  [
    { 'my_user.first_name': 1, as_is: 2 },
    { from: '.', transform: 'camel' },
    { myUser: { firstName: 1 }, as_is: 2 },
  ],
  [{ a_y: 2, a: { x: 1 }, a_x: 3 }, {}, { a: { x: 1, y: 2 }, a_x: 3 }],
  [
    { n: [{}], n_2: 2, n_1: 1, n_0_a: 0, n_9: 9, n_x: 0 },
    {},
    { n: [{ a: 0 }, 1, 2], n_9: 9, n_x: 0 },
  ],
  [{ _id: 1, a__b: 2, a_b: 3, a: 4 }, {}, { _id: 1, a__b: 2, a_b: 3, a: 4 }],
  [
    { a_b: 1, a_b_c: 2, x_y_z: 3, x_y: 4 },
    {},
    { a: { b: 1 }, a_b_c: 2, x: { y: { z: 3 } }, x_y: 4 },
  ],
  [{ a_b_c: 3, a_b: 2, a: 1 }, { limit: 1 }, { a_b_c: 3, a_b: 2, a: 1 }],
  [
    { '__proto__.x': 1, 'constructor.prototype': 2 },
    { from: '.' },
    { ['__proto__']: { x: 1 }, constructor: { prototype: 2 } },
  ],
])('inflates %j with %j', (object, options, expected) => {
  expect(inflate(object, options)).toBe(object);
  expect(JSON.stringify(object)).toBe(JSON.stringify(expected));
});

it('inflates nothing when it refuses', () => {
  const object = { b: {}, b_x: 1, a: Object.freeze({}), a_x: 1 };
  expect(() => inflate(object)).toThrow(refusal('argument', 'inflate: cannot add "x"'));
  expect(object).toEqual({ b: {}, b_x: 1, a: {}, a_x: 1 });
  expect(() => inflate({ [`${'a_'.repeat(1001)}a`]: 1 })).toThrow(refusal('limit'));
});
