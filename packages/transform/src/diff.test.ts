import { clone, registerType } from '@mangler/core';
import { getPath } from '@mangler/path';
import { parsePath } from '@mangler/path/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  nested,
  nestedArrays,
  refusal,
  runs,
  sparse,
  whilePolluted,
} from '../../../tooling/config/test-helpers.js';
import { diff, type Change } from './index.js';

const brief = (...args: Parameters<typeof diff>) =>
  diff(...args).map(({ kind, path }) => `${kind} ${path}`);

it('lists changes in document order, with added keys last', () => {
  expect(
    diff({ z: 0, 'a.b': [1, 2, 3], n: { m: 1 } }, { fresh: 1, n: { m: 2 }, 'a.b': [9] }),
  ).toStrictEqual([
    { kind: 'removed', path: 'z', before: 0 },
    { kind: 'changed', path: '["a.b"][0]', before: 1, after: 9 },
    { kind: 'removed', path: '["a.b"][1]', before: 2 },
    { kind: 'removed', path: '["a.b"][2]', before: 3 },
    { kind: 'changed', path: 'n.m', before: 1, after: 2 },
    { kind: 'added', path: 'fresh', after: 1 },
  ]);
});

it('compares what it does not open as $eq does', () => {
  class Id {
    constructor(readonly hex: string) {}
  }
  registerType(Id, { value: (id) => id.hex });
  expect(diff([NaN, 0, new Date(5), new Id('a')], [NaN, -0, new Date(5), new Id('a')])).toEqual([]);
  expect(
    diff([1, new Date(5), new Map(), [], null], ['1', new Date(6), new Map(), {}, undefined]),
  ).toHaveLength(5);
  expect(diff(1, [1])).toEqual([{ kind: 'changed', path: '', before: 1, after: [1] }]);
});

it('takes own enumerable keys for keys, whatever they hold or are called', () => {
  expect(brief({ a: undefined }, { b: undefined })).toEqual(['removed a', 'added b']);
  expect(brief({ constructor: 1 }, JSON.parse('{"__proto__":{}}'))).toEqual([
    'removed constructor',
    'added __proto__',
  ]);
  expect(brief({ a: 1 }, Object.defineProperty({}, 'a', { value: 1 }))).toEqual(['removed a']);
  expect(whilePolluted(() => brief({}, { polluted: 'inherited' }))).toEqual(['added polluted']);
});

it('sees only the elements of an array, and a hole as undefined', () => {
  class Page extends Array<number> {}
  expect(diff(Page.from([1]), Object.assign([1], { total: 9 }))).toEqual([]);
  expect(brief(sparse({ 5: 1, 70: undefined }), sparse({ 5: 2, 9: 1 }))).toEqual([
    'changed [5]',
    'changed [9]',
  ]);
  expect(brief([], new Array(3))).toEqual(['added [2]']);
  expect(brief([undefined, undefined], [undefined])).toEqual(['removed [1]']);
});

it('leaves out what skip matches, and does not enter it', () => {
  const make = (n: number) => {
    const root = { made_at: n, rows: [{ etag: n, id: n, [`v${n}_at`]: 1, up: {} }] };
    root.rows[0]!.up = root;
    return root;
  };
  expect(brief(make(1), make(2), { skip: '?_at|etag|up' })).toEqual(['changed rows[0].id']);
  expect(brief(make(1), make(2), { skip: [/^rows\[\d\]$/] })).toEqual(['changed made_at']);
  expect(brief([{ a: 1, b: { a: 1 } }], [{ a: 2, b: { a: 2 } }], { skip: '^a' })).toEqual([
    'changed [0].b.a',
  ]);
});

it('pairs elements by the first path that tells them all apart', () => {
  const before = [
    { id: 1, name: 'gone' },
    { id: 1, name: 'a', old: 1, n: 1 },
    { id: 2, name: 'b' },
  ];
  const after = [
    { id: 2, name: 'b' },
    { id: 3, name: 'new' },
    { id: 1, name: 'a', n: 2 },
  ];
  const pairBy = ['none', 'id', 'name'];
  expect(brief(before, after, { pairBy })).toEqual([
    'added [1]',
    'removed [1].old',
    'changed [2].n',
    'removed [0]',
  ]);
  expect(brief(before, after, { pairBy, skip: '^[1]' })).toEqual(['changed [2].n', 'removed [0]']);
  expect(brief(before, after, { pairBy, skip: '^[2]' })).toEqual([
    'added [1]',
    'removed [1].old',
    'removed [0]',
  ]);
  expect(
    diff([{ k: { a: [1] } }, { k: { a: [2] } }], [{ k: { a: [2] } }, { k: { a: [1] } }], {
      pairBy: 'k.a',
    }),
  ).toEqual([]);
  expect(brief(['a', 'b'], ['c', 'a', 'b'], { pairBy: '' })).toEqual(['added [0]']);
});

it('goes by index where an element has no value to pair by', () => {
  expect(brief([{ id: 1 }, { id: null }], [{ id: null }, { id: 1 }], { pairBy: 'id' })).toEqual([
    'changed [0].id',
    'changed [1].id',
  ]);
  expect(brief(sparse({}), sparse({ 1: 1 }), { pairBy: 'id' })).toEqual(['changed [1]']);
});

it('refuses a cycle on either side, too much depth, and paths that explode', () => {
  const ring: Record<string, unknown> = {};
  ring.next = ring;
  expect(() => diff(ring, nested(3))).toThrow(refusal('cycle', 'in before: "next"'));
  expect(() => diff(nested(3), ring)).toThrow(refusal('cycle', 'in after: "next"'));
  expect(diff(nested(1001), nested(1001, undefined, 2))).toHaveLength(1);
  expect(diff(nestedArrays(1001), nestedArrays(1001))).toEqual([]);
  expect(() => diff(nested(1002), nested(1002))).toThrow(refusal('limit', 'levels deep'));
  const doubled = (leaf: number) => nested(40, (inner) => [inner, inner], leaf);
  expect(() => diff(doubled(1), doubled(2))).toThrow(refusal('limit', 'too many paths'));
});

it('refuses what was not awaited, and bad options', () => {
  expect(() => diff(Promise.resolve(1), 1)).toThrow(refusal('argument', 'diff: before'));
  expect(() => diff(1, Promise.resolve(1))).toThrow(refusal('argument', 'diff: after'));
  expect(() => diff(1, 1, { pairBy: [5] as never })).toThrow(refusal('argument', 'pairBy'));
  expect(() => diff(1, 1, { pairBy: 'a..b' })).toThrow(refusal('syntax'));
  expect(diff(1, 1, { pairBy: null, skip: null } as never)).toEqual([]);
});

const key = fc.constantFrom('a', 'b', '0', '', 'a.b', '*', 'length', '__proto__');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, 'a', null, undefined, NaN, new Date(0)),
    fc.array(tie('value'), { maxLength: 3 }),
    fc
      .array(fc.tuple(key, tie('value')), { maxLength: 5 })
      .map((entries) => Object.fromEntries(entries)),
  ),
}));

function apply(before: unknown, changes: Change[]): unknown {
  const top = { root: structuredClone(before) };
  for (const change of changes) {
    const keys = ['root', ...parsePath(change.path)] as (string | number)[];
    const last = keys.pop()!;
    const parent = keys.reduce<object>((at, step) => Reflect.get(at, step) as object, top);
    if (change.kind !== 'removed') {
      Object.defineProperty(parent, last, {
        value: change.after,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    } else if (Array.isArray(parent)) parent.pop();
    else Reflect.deleteProperty(parent, last);
  }
  return top.root;
}

it('gives changes that turn before into after', () => {
  const property = fc.property(value, value, (before, after) => {
    expect(apply(before, diff(before, after))).toStrictEqual(after);
    expect(diff(before, clone(before))).toEqual([]);
  });
  fc.assert(property, runs(1000));
});

it('gives paths that read back, and no change for a new order of pairs', () => {
  const rows = fc.uniqueArray(fc.record({ id: fc.nat(4), value }), { selector: ({ id }) => id });
  const property = fc.property(rows, rows, (before, after) => {
    for (const change of diff(before, after, { pairBy: 'id' })) {
      if (change.kind === 'removed') expect(getPath(before, change.path)).toBe(change.before);
      else expect(getPath(after, change.path)).toBe(change.after);
    }
    expect(diff(before, clone(before).reverse(), { pairBy: 'id' })).toEqual([]);
  });
  fc.assert(property, runs(500));
});
