import { expect, it } from 'vitest';
import { nested, refusal, sparse, whilePolluted } from '../../../tooling/config/test-helpers.js';
import { explore, registerType } from './index.js';

function pathsOf(value) {
  const paths: string[] = [];
  explore(value, (_key, _item, state) => paths.push(state.$path));
  return paths;
}

it('gives each entry its path, parent and nearest name', () => {
  const data = [{ lines: [[5]] }];
  const seen: unknown[] = [];
  explore(data, (key, item, state) => {
    seen.push([key, state.$path, state.$parentPath, state.$prop, state.$parent[key] === item]);
    Object.assign(state, { $path: 'x', $parent: null, $parentPath: 'x', $prop: 'x' });
  });
  expect(seen).toEqual([
    [0, '[0]', '', '', true],
    ['lines', '[0].lines', '[0]', 'lines', true],
    [0, '[0].lines[0]', '[0].lines', 'lines', true],
    [0, '[0].lines[0][0]', '[0].lines[0]', 'lines', true],
  ]);
});

it('quotes the keys that would not read back, and only those', () => {
  const quoted = ['', 'a.b', 'a[', 'a]', 'a*', 'ok?', 'a|b', '^a', '(a)', ' a', 'a '];
  const bare = ['0', 'a b', '$ref', 'm^2', 'Time (min)', '天気', '"a"'];
  const pathOf = (key) => pathsOf({ [key]: 1 })[0];
  expect(quoted.map(pathOf)).toEqual(quoted.map((key) => `["${key}"]`));
  expect(bare.map(pathOf)).toEqual(bare);
  expect(pathsOf({ a: { a: { 'a.': 1 } } })).toEqual(['a', 'a.a', 'a.a["a."]']);
});

it('passes state to later siblings and down, never up or to the caller', () => {
  const mark = Symbol();
  const start = Object.freeze(
    Object.assign(Object.create({ inherited: 1 }), { n: 0, [mark]: 'kept' }),
  );
  const seen: unknown[] = [];
  explore(
    { a: { b: 1, c: 1 }, d: 1 },
    (key, _, state) => seen.push([key, ++state.n, state[mark], state.inherited].join()),
    start,
  );
  expect(seen).toEqual(['a,1,kept,', 'b,2,kept,', 'c,3,kept,', 'd,2,kept,']);
});

it('stays out at false, and visits what the callback adds', () => {
  const keys: unknown[] = [];
  explore({ shut: { a: 1 }, open: {} }, (key, item) => {
    keys.push(key);
    if (key === 'open') item.added = 1;
    return key !== 'shut';
  });
  expect(keys).toEqual(['shut', 'open', 'added']);
});

it('reports an ancestor without entering it, and follows both paths to a shared object', () => {
  const shared = { n: null };
  const root = { a: shared, b: shared };
  root.self = root;
  expect(pathsOf(root)).toEqual(['a', 'a.n', 'b', 'b.n', 'self']);
  const end = {};
  end.top = nested(50, undefined, end);
  expect(pathsOf(end)).toHaveLength(51);
});

it('enters registered types, sparse arrays and objects with no prototype, but no leaf', () => {
  class Table {
    hidden = 1;
  }
  const data = {
    table: new Table(),
    list: sparse({ 0: 1, 4e9: 1 }),
    bare: { __proto__: null, a: 1 },
  };
  expect(pathsOf(data)).toEqual(['table', 'list', 'list[0]', 'list[4000000000]', 'bare', 'bare.a']);
  registerType(Table, { each: (_, callback) => callback(true, 1) });
  expect(pathsOf([data.table])).toEqual(['[0]', '[0][true]']);
  expect([5, null, 'ab'].flatMap(pathsOf)).toEqual([]);
  expect(whilePolluted(() => pathsOf({ a: 1 }))).toEqual(['a']);
});

it('enters a container 1,000 steps down, and none below', () => {
  expect(pathsOf(nested(1001))).toHaveLength(1001);
  expect(() => pathsOf(nested(1002))).toThrow(
    refusal('limit', /over 1000 levels deep.*at the key "next"/),
  );
  expect(pathsOf(nested(1001, undefined, new Date()))).toHaveLength(1001);
});

it('refuses paths that explode', () => {
  const data = nested(40, (inner) => [inner, inner]);
  expect(() => explore(data, () => {})).toThrow(refusal('limit', /too many paths.*return false/));
});

it('refuses a bad callback or state', () => {
  expect(() => explore({}, null)).toThrow(refusal('argument', 'explore: the callback'));
  expect(() => explore({}, () => {}, [])).toThrow(
    refusal('argument', 'explore: the state must be a plain object'),
  );
});
