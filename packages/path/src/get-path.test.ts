import { registerType } from '@mangler/core';
import { expect, it } from 'vitest';
import { nested, refusal, sparse, whilePolluted } from '../../../tooling/config/test-helpers.js';
import { compilePath, getPath } from './index.js';
import { compileSelector, directName } from './internal.js';

const data = {
  a: {
    'b.c': 1,
    'x y': 2,
    2: 3,
    '': 4,
    'q"\'\n\\é': 5,
    '*': 6,
    'a?': 7,
    '007': 8,
    '-0': 9,
    'a-1': 10,
    '1-1': 11,
  },
  list: [{ b: 1, tags: ['x', 'y'] }, {}, { b: null, tags: [] }, 5],
  grid: [[{ n: 1 }], [{}], [[{ n: 2 }]]],
  tracks: [{ length: 7 }],
  text: 'abc',
  bytes: new Uint8Array([1, 2]),
};

it.each([
  ['', data],
  ['.a.x y', 2],
  ['a[x y]', 2],
  ['a[2]', 3],
  ['a.2', 3],
  ['a["b.c"]', 1],
  ["['a']['b.c']", 1],
  ['a[""]', 4],
  [String.raw`a["q\"\'\n\\\u00e9"]`.replace('é', '\\u00e9'), 5],
  ['a["*"]', 6],
  ['a.a?', 7],
  ['a[007]', 8],
  ['a[-0]', 9],
  ['a[a-1]', 10],
  ['a[1-1]', 11],
  ['list[0].b', 1],
  ['list.0.b', 1],
  ['list[-1]', 5],
  ['list[-4].b', 1],
  ['list[-5]', undefined],
  ['bytes[-1]', 2],
  ['bytes[0]', 1],
  ['list.b', [1, null]],
  ['list.b[0]', 1],
  ['list.none', undefined],
  ['list[].none', []],
  ['list[*].b', [1, null]],
  ['list[].tags[0]', ['x']],
  ['list[].tags[]', [['x', 'y'], []]],
  ['grid.n', [[1], [[2]]]],
  ['tracks.length', 1],
  ['tracks[].length', [7]],
  ['a[]', undefined],
  ['bytes[]', undefined],
  ['text.length', undefined],
  ['none.deeper', undefined],
  ['constructor', undefined],
  ['__proto__', undefined],
  ['a.toString', undefined],
  [['a', 'b.c'], 1],
  [['a', '*'], 6],
  [['list', -1], 5],
  [[], data],
  [5, undefined],
  [null, undefined],
])('reads %j', (path, expected) => {
  expect(getPath(data, path)).toStrictEqual(expected);
  expect(compilePath(path)(data)).toStrictEqual(expected);
});

it.each([
  ['a..b', 2, 'Expected a name, at character 3 of "a..b"'],
  ['a.', 2, 'Expected a name'],
  ['.', 1, 'Expected a name'],
  ['a.[0]', 2, 'Expected a name'],
  ['a]', 1, 'Expected "." or "["'],
  ['a[0]b', 4, 'Expected "." or "["'],
  ['a[', 2, 'Expected "]"'],
  ['a[b.c]', 3, '["a.b"]'],
  ['a["b"c]', 5, 'Expected "]"'],
  ['a["b]', 2, 'never closed'],
  ['a["b\\x"]', 4, "\\x is not one of JSON's escapes"],
  ['a["\\u12"]', 3, 'escapes'],
  ['a.*.b', 2, 'extract'],
  ['a[?]', 2, '["?"]'],
])('refuses %s', (path, offset, message) => {
  for (const call of [() => getPath({}, path), () => compilePath(path)]) {
    expect(call).toThrow(refusal('syntax', message));
    expect(call).toThrow(expect.objectContaining({ offset, line: 1, column: offset + 1 }));
  }
});

it('reads own keys only, whatever objects inherit', () => {
  const read = compilePath('polluted');
  expect(
    whilePolluted(() => [read({}), read({ polluted: 1 }), getPath({ a: {} }, 'a.polluted')]),
  ).toEqual([undefined, 1, undefined]);
  expect(getPath(Object.create({ a: 1 }), 'a')).toBeUndefined();
  expect(getPath(JSON.parse('{"__proto__": {"a": 1}}'), '__proto__.a')).toBe(1);
  expect([null, 'text', [{ a: 1 }]].map(compilePath('a'))).toEqual([undefined, undefined, [1]]);
});

it('gives a handler indexes as numbers, and goes through its entries with []', () => {
  class Echo {}
  registerType(Echo, { get: (_, key) => key, each: (_, callback) => callback(0, { n: 1 }) });
  expect(['[2]', '.2', '[-1]', '[].n'].map((path) => getPath(new Echo(), path))).toEqual([
    2,
    '2',
    -1,
    [1],
  ]);
});

it('keeps its own copy of a list of keys', () => {
  const keys = ['a'];
  const read = compilePath(keys);
  keys[0] = 'b';
  expect(read({ a: 1 })).toBe(1);
});

it('reads shared, circular and sparse arrays in linear time', () => {
  const shared = nested(40, (inner) => [inner, inner], { n: 1 });
  expect(getPath(shared, `n${'[1]'.repeat(40)}`)).toBe(1);
  const linked = nested(40, (inner) => ({ k: [inner, inner] }));
  expect(getPath(getPath(linked, '.k[]'.repeat(40)), '[0]'.repeat(40))).toBe(1);
  const inner = [{ n: 2 }];
  const circular = [{ n: 1 }, inner];
  circular.push(circular);
  inner.push(inner);
  expect(getPath(circular, 'n')).toEqual([1, [2]]);
  expect(getPath(sparse({ 4e9: { n: 1 } }), 'n')).toEqual([1]);
});

it('takes arrays nested 1,000 deep and refuses more', () => {
  const arrays = (levels) => nested(levels, (inner) => [inner], { n: 1 });
  expect(getPath(arrays(1001), 'n')).toHaveLength(1);
  expect(() => getPath(arrays(1002), 'n')).toThrow(refusal('limit'));
  expect(() => getPath(arrays(1002), '[]'.repeat(1002))).toThrow(refusal('limit'));
});

it('compiles a selector, and knows when it is one safe name', () => {
  expect([
    compileSelector('s', 'a')({ a: 1 }, 0),
    compileSelector('s', (_, key) => key)({}, 7),
  ]).toEqual([1, 7]);
  expect(() => compileSelector('s', 5)).toThrow(
    refusal('argument', 's must be a path or a function'),
  );
  expect(['a', 'a.b', '[0]', '', 'toString', Math.abs].map(directName)).toEqual(['a', ...Array(5)]);
});
