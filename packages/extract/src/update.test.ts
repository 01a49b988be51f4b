import { registerType } from '@mangler/core';
import { expect, it, vi } from 'vitest';
import { nested, refusal, sparse } from '../../../tooling/config/test-helpers.js';
import { omit, update } from './index.js';

const hide = () => '***';
const both = (value, filter, options?) => [
  () => omit(value, filter, options),
  () => update(value, filter, hide, options),
];
class Account {
  name = 'a';
  secret = 1;
}

it('copies only what lies above a change', () => {
  const root = { a: { __proto__: null, list: [{ secret: 1 }, {}] }, b: {} };
  for (const next of both(root, 'secret').map((run) => run())) {
    expect([
      next.b === root.b,
      next.a.list[1] === root.a.list[1],
      Object.getPrototypeOf(next.a),
    ]).toEqual([true, true, null]);
  }
  expect(update(root, 'secret', hide).a.list).toEqual([{ secret: '***' }, {}]);
  expect(root.a.list[0]).toEqual({ secret: 1 });
  for (const same of [
    update(root, '*', (value) => value),
    ...both(root, 'none').map((run) => run()),
  ])
    expect(same).toBe(root);
});

it('tells change where it is, and never looks inside a replacement', () => {
  const root = { a: [{ n: [1] }] };
  const change = vi.fn(() => ({ n: 2 }));
  expect(update(root, 'n', change)).toEqual({ a: [{ n: { n: 2 } }] });
  expect(change.mock.calls).toEqual([[[1], { key: 'n', parent: root.a[0], path: 'a[0].n' }]]);
});

it('changes children first with drilldown', () => {
  const sum = (value) => (typeof value === 'number' ? value * 2 : value.n + 1);
  expect(update({ n: { n: { n: 5 } } }, 'n', sum, { drilldown: true })).toEqual({ n: 12 });
});

it('closes arrays up, and removes only the elements that pass the test', () => {
  expect(omit({ a: [1, 2, , { a: [4] }, 6, ,] }, 'a', { test: (n) => n % 2 === 0 })).toStrictEqual({
    a: [1, , { a: [] }, ,],
  });
  expect(omit({ a: [1], b: 1 }, 'a')).toEqual({ b: 1 });
  expect(Object.keys(omit(sparse({ 0: 1, 4e9: 2 }), '[0]'))).toEqual(['3999999999']);
});

it('treats __proto__ as a key', () => {
  const data = JSON.parse('{"__proto__": {"secret": 1, "b": 2}}');
  expect(both(data, 'secret').map((run) => JSON.stringify(run()))).toEqual([
    '{"__proto__":{"b":2}}',
    '{"__proto__":{"secret":"***","b":2}}',
  ]);
});

class Vault {
  #held = { secret: 1 };
  each(callback) {
    callback('held', this.#held);
  }
}
class Partial {
  shown = 1;
  secret = 2;
}
registerType(Vault, { each: true });
registerType(Partial, { each: (it, callback) => callback('shown', it.shown) });

it.each([
  [new Account(), '"x.secret" is inside an instance of Account'],
  [new Map([['secret', 1]]), '"x.secret" is inside an instance of Map'],
  [new Map([[{ secret: 1 }, 1]]), 'Map'],
  [new Set([0, { secret: 1 }]), '"x[1].secret" is inside an instance of Set'],
  [Object.assign(new Error(), { more: { secret: 1 } }), '"x.more.secret"'],
  [new Vault(), '"x.held.secret"'],
  [new Partial(), '"x.secret"'],
])('refuses a match that it cannot reach, unless skip covers it %#', (x, message) => {
  for (const run of both({ x }, 'secret')) expect(run).toThrow(refusal('argument', message));
  expect(omit({ x, secret: 1 }, 'secret', { skip: 'x' })).toEqual({ x });
});

it('calls no change before it refuses', () => {
  const change = vi.fn();
  expect(() => update([{ secret: 1 }, new Account()], 'secret', change)).toThrow(
    refusal('argument'),
  );
  expect(change).not.toHaveBeenCalled();
});

it('passes instances with no match, replaces one that is a match, and takes typed arrays as leaves', () => {
  const data = { account: new Account(), bytes: new Uint8Array(2), text: Object('ab') };
  expect(omit(data, '[0]')).toBe(data);
  expect(update(data, 'account', hide).account).toBe('***');
  class Link {
    constructor(public next) {}
  }
  registerType(Link, { each: 'object' });
  const chain = nested(60, (next) => new Link(next));
  expect(omit(chain, 'secret')).toBe(chain);
});

it('refuses cycles, exploding paths, empty filters and bad arguments', () => {
  const ring = { a: {} };
  ring.a.up = ring;
  for (const run of both(ring, 'x')) expect(run).toThrow(refusal('cycle', '"a.up"'));
  expect(() =>
    omit(
      nested(40, (inner) => [inner, inner]),
      'x',
    ),
  ).toThrow(refusal('limit', '"skip"'));
  for (const filter of ['', undefined, null, []]) {
    for (const run of both({}, filter))
      expect(run).toThrow(refusal('argument', 'missing or empty'));
  }
  expect(() => omit({}, 'a', { skip: '' })).toThrow(refusal('argument', '"skip" is empty'));
  expect(() => omit({}, 'a', 'b')).toThrow(refusal('argument', 'options'));
  expect(() => omit({}, 'a', { drilldown: true })).toThrow(refusal('argument', 'unknown option'));
  expect(() => update({}, 'a', '***')).toThrow(refusal('argument', '"change" must be a function'));
});

it('reads a list of filters anew when it has changed since the last call', () => {
  const data = { a: 1, b: 2, C: 3 };
  const list = ['a', 'c'];
  expect(omit(data, list)).toEqual({ b: 2, C: 3 });
  expect(omit(data, list, { ignoreCase: true })).toEqual({ b: 2 });
  list[0] = 'b';
  expect(omit(data, list, { ignoreCase: true })).toEqual({ a: 1 });
  expect(omit(data, ['b', /C/])).toEqual({ a: 1 });
  expect(omit(data, ['b'])).toEqual({ a: 1, C: 3 });
});
