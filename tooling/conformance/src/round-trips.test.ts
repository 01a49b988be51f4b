import { deepStrictEqual } from 'node:assert';
import {
  clone,
  explore,
  flatten,
  fromPointer,
  getPath,
  inflate,
  locate,
  natives,
  registerPlugin,
  setPath,
  shape,
  test,
  toPointer,
  unflatten,
} from '@mangler/mangler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';
import { containersIn, deepFreeze, graph, json, key, snapshot, tree } from './arbitraries.js';

it('reads each $path back through getPath, and as a filter for exactly that place', () => {
  fc.assert(
    fc.property(graph, (data) => {
      const paths: string[] = [];
      explore(deepFreeze(data), (key, item, { $path, $parent }) => {
        paths.push($path);
        expect(getPath(data, $path)).toBe(item);
        const places = locate(data, `^${$path}`, { drilldown: true });
        expect(places.map((place) => [place.key, place.path, place.parent === $parent])).toEqual([
          [key, $path, true],
        ]);
        expect(getPath(setPath(data, $path, 'new'), $path)).toBe('new');
      });
      expect(locate(data, '*', { drilldown: true }).map(({ path }) => path)).toEqual(paths);
    }),
    runs(400),
  );
});

it('gives shape rows that each find their count, and that cover every entry', () => {
  fc.assert(
    fc.property(graph, fc.constantFrom(0, 1, 2, 64), (data, maxKeys) => {
      const count = (filter) => locate(data, filter, { drilldown: true }).length;
      const rows = shape(data, { maxKeys });
      expect(rows.map(({ filter }) => count(filter))).toEqual(rows.map((row) => row.count));
      expect(rows.flatMap(({ types }) => Object.values(types)).reduce((a, b) => a + b, 0)).toBe(
        count('*'),
      );
    }),
    runs(600),
  );
});

it('unflattens what it flattened, under keys that read back', () => {
  fc.assert(
    fc.property(json, (data) => {
      const flat = deepFreeze(flatten(deepFreeze(data)));
      for (const [path, leaf] of Object.entries(flat)) {
        deepStrictEqual(getPath(data, path), leaf);
        if (path) expect(locate(data, `^${path}`).map((place) => place.path)).toEqual([path]);
      }
      deepStrictEqual(unflatten(flat), data);
    }),
    runs(1000),
  );
});

it('loses no value in inflate, whatever the keys', () => {
  const name = fc
    .array(fc.constantFrom('a', 'b', '0', '1', '', '__proto__'), { minLength: 1, maxLength: 3 })
    .map((words) => words.join('.'));
  const entries = fc.array(fc.tuple(name, fc.constantFrom('leaf', 'object', 'array')), {
    maxLength: 7,
  });
  fc.assert(
    fc.property(entries, fc.nat(2), (list, limit) => {
      const object = Object.fromEntries(
        list.map(([text, kind], id) => [text, { leaf: id, object: { a: id }, array: [id] }[kind]]),
      );
      const before = structuredClone(object);
      const leaves = (value) => Object.values(flatten(value)).sort();
      inflate(object, { from: '.', limit });
      expect(leaves(object)).toEqual(leaves(before));
      for (const inner of containersIn(object)) {
        if (Array.isArray(inner)) expect(Object.keys(inner)).toHaveLength(inner.length);
      }
    }),
    runs(1500),
  );
});

it('clones awkward data whole, sharing nothing with the original', () => {
  fc.assert(
    fc.property(graph, (data) => {
      const copy = clone(deepFreeze(data));
      deepStrictEqual(copy, data);
      const [originals, copies] = [containersIn(data), containersIn(copy)];
      expect([copies.size, [...copies].some((one) => originals.has(one))]).toEqual([
        originals.size,
        false,
      ]);
    }),
    runs(600),
  );
});

it('clones with the natives as structuredClone does', () => {
  const undo = registerPlugin(natives);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.double(),
        fc.bigInt(),
        fc.date({ noInvalidDate: true }),
        fc.constantFrom(/a/g, Object('a'), Object(1), Object(true)),
      ),
      fc.oneof(
        fc.uint8Array(),
        fc.float32Array(),
        fc.bigInt64Array(),
        fc.uint8Array().map(({ buffer }) => new DataView(buffer)),
      ),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map((list) => new Map(list)),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
      fc.array(tie('value'), { maxLength: 3 }).map((list) => new Set(list)),
      fc.sparseArray(tie('value'), { maxLength: 4 }),
      tie('value').map((cause) => new RangeError('far', { cause })),
    ),
  }));
  fc.assert(
    fc.property(value, (item) => {
      const data = new Map([
        ['a', item],
        ['b', item],
      ]);
      const copy = clone(data.set('self', data));
      deepStrictEqual(copy, structuredClone(data));
      expect([copy.get('self') === copy, Object.is(copy.get('a'), copy.get('b'))]).toEqual([
        true,
        true,
      ]);
      if (typeof item === 'object') expect(copy.get('a')).not.toBe(item);
    }),
    runs(500),
  );
  undo();
});

it('takes a copy as equal, in $eq and in the keyed map behind $in', () => {
  fc.assert(
    fc.property(graph, tree, (data, other) => {
      const wrap = (value) => ({ value });
      expect([
        test(data, { $eq: snapshot(data) }),
        test(wrap(data), { $in: [wrap(other), wrap(snapshot(data))] }),
      ]).toEqual([true, true]);
      expect(test(wrap(data), { $in: [wrap(other)] })).toBe(test(wrap(data), { $eq: wrap(other) }));
    }),
    runs(600),
  );
});

it('takes keys to a JSON Pointer and back, in both of its forms', () => {
  const anyKey = fc.oneof(key, fc.string({ unit: fc.constantFrom(...'~/01%#ß ') }), fc.nat());
  fc.assert(
    fc.property(fc.array(anyKey), (keys) => {
      const pointer = toPointer(keys);
      expect(fromPointer(pointer)).toEqual(keys.map(String));
      expect(fromPointer(`#${encodeURI(pointer)}`)).toEqual(keys.map(String));
      expect(toPointer(fromPointer(pointer))).toBe(pointer);
    }),
    runs(500),
  );
});

it('reads each place back through its JSON Pointer', () => {
  fc.assert(
    fc.property(tree, (data) =>
      locate(data, '*', { drilldown: true }).every(({ path, value }) =>
        Object.is(getPath(data, fromPointer(toPointer(path))), value),
      ),
    ),
    runs(300),
  );
});
