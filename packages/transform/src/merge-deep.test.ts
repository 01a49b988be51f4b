import { explore } from '@mangler/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  nested,
  nestedArrays,
  refusal,
  runs,
  sparse,
} from '../../../tooling/config/test-helpers.js';
import { mergeDeep } from './index.js';

it('merges plain objects, passes over undefined, and lets all else replace', () => {
  const at = new Date(1);
  const merged = mergeDeep([
    { log: { level: 1, to: ['a'] }, off: { on: true }, at: { day: 1 }, n: 1 },
    undefined,
    { log: { level: undefined, to: [], file: undefined }, off: null, at, n: { m: 1 } },
  ]);
  expect(merged).toStrictEqual({ log: { level: 1, to: [] }, off: null, at, n: { m: 1 } });
  expect(merged.at).toBe(at);
  expect([mergeDeep([]), mergeDeep([{ a: 1 }, null])]).toEqual([undefined, { a: 1 }]);
});

it.each([false, 0, 'a: 2', new Map(), new Date(0)])(
  'refuses the layer %o, which would wipe out those before it',
  (layer) => {
    expect(() => mergeDeep([{ a: 1 }, layer])).toThrow(
      refusal('argument', 'the value at [1] must be'),
    );
  },
);

it('keeps apart two places that held one object', () => {
  const defaults = { retries: 1 };
  expect(mergeDeep([{ a: defaults, b: defaults }, { a: { retries: 2 } }])).toEqual({
    a: { retries: 2 },
    b: { retries: 1 },
  });
});

it('takes __proto__ and constructor for ordinary keys', () => {
  const layer = (name: string): unknown =>
    JSON.parse(`{"__proto__":{"${name}":1},"constructor":{"prototype":{"${name}":1}}}`);
  expect(JSON.stringify(mergeDeep([{}, layer('x'), layer('y')]))).toBe(
    '{"__proto__":{"x":1,"y":1},"constructor":{"prototype":{"x":1,"y":1}}}',
  );
  expect('x' in {}).toBe(false);
});

it('joins arrays on request, with their holes and without their named properties', () => {
  expect(
    mergeDeep([[1], [], Object.assign([undefined, 2], { total: 2 })], { arrays: 'concat' }),
  ).toStrictEqual([1, undefined, 2]);
  const joined = mergeDeep([[1], sparse({ 7: 2 })], { arrays: 'concat' });
  expect([joined.length, joined[8]]).toEqual([4e9 + 2, 2]);
  expect(() => mergeDeep([sparse({}), sparse({})], { arrays: 'concat' })).toThrow(
    refusal('limit', 'too long'),
  );
});

it('merges pairs and appends the rest, layer after layer', () => {
  const layers = [
    [{ id: 1, a: 1 }, { id: 2 }],
    [
      { id: 3, a: 3 },
      { id: 1, b: 1 },
    ],
    [{ id: 3, b: 3 }],
  ];
  expect(mergeDeep(layers, { pairBy: ['name', 'id'] })).toEqual([
    { id: 1, a: 1, b: 1 },
    { id: 2 },
    { id: 3, a: 3, b: 3 },
  ]);
});

it('pairs afresh after a layer that went by another path, or by none', () => {
  const layers = [
    [{ id: 1, name: 'a' }],
    [{ id: 1 }],
    [{ name: 'a', n: 1 }],
    [{ id: 2 }, { id: 2 }],
    [{ id: 1 }],
  ];
  expect(mergeDeep(layers, { pairBy: ['id', 'name'], arrays: 'concat' })).toEqual([
    { id: 1, name: 'a', n: 1 },
    { id: 2 },
    { id: 2 },
    { id: 1 },
  ]);
});

it('does not pair an empty array, or one whose elements have no value of their own', () => {
  for (const later of [[], [{ id: 1 }, {}], [{ id: 1 }, { id: 1 }]]) {
    expect(mergeDeep([[{ id: 1, a: 1 }], later], { pairBy: 'id' })).toEqual(later);
  }
  expect(mergeDeep([[[1]], [[2]]], { pairBy: 'id', arrays: 'concat' })).toEqual([[1], [2]]);
});

it('refuses a cycle, too much depth, and paths that explode', () => {
  const ring = { list: [] as unknown[] };
  ring.list.push(ring);
  expect(() => mergeDeep([{}, ring])).toThrow(refusal('cycle', '"[1].list[0]"'));
  expect(JSON.stringify(mergeDeep([nested(1001), nestedArrays(1001)]))).toHaveLength(2003);
  expect(() => mergeDeep([nested(1002)])).toThrow(refusal('limit', 'levels deep'));
  expect(() => mergeDeep([nested(40, (inner) => [inner, inner])])).toThrow(
    refusal('limit', 'too many paths'),
  );
});

it('refuses anything but a list of awaited values, and bad options', () => {
  expect(() => mergeDeep({ a: 1 } as never, { b: 1 } as never)).toThrow(
    refusal('argument', 'a list, as in'),
  );
  expect(() => mergeDeep(Promise.resolve([]) as never)).toThrow(refusal('argument', 'await'));
  expect(() => mergeDeep([{}, Promise.resolve({})])).toThrow(refusal('argument', 'at [1]'));
  expect(() => mergeDeep([], { arrays: 'union' as never })).toThrow(
    refusal('argument', '"replace" or "concat"'),
  );
});

it('changes nothing that it is given, and shares no container with it', () => {
  const options = fc.constantFrom({}, { arrays: 'concat' as const }, { pairBy: '' });
  const property = fc.property(
    fc.array(fc.jsonValue({ maxDepth: 3 }), { maxLength: 3 }),
    options,
    (values, given) => {
      const layers = [...values, ...values].map((value) =>
        Object(value) === value ? value : { value },
      );
      const owned = new Set<unknown>();
      explore(
        layers,
        (_, item) => void (typeof item === 'object' && item && owned.add(Object.freeze(item))),
      );
      explore([mergeDeep(layers, given)], (_, item) => expect(owned.has(item)).toBe(false));
      expect(mergeDeep([layers[0], layers[0]])).toEqual(layers[0]);
    },
  );
  fc.assert(property, runs(300));
});
