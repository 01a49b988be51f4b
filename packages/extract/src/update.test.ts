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

it('steps through arrays at a name, unless told not to', () => {
  const data = { users: [{ pw: 1 }, [{ pw: 2 }]], pw: 3 };
  for (const filter of ['users.pw', '^users.p?', /^users\.pw$/]) {
    expect(omit(data, filter)).toEqual({ users: [{}, [{}]], pw: 3 });
    expect(update(data, filter, hide).users).toEqual([{ pw: '***' }, [{ pw: '***' }]]);
    expect(omit(data, filter, { throughArrays: false })).toBe(data);
  }
});

it('takes an index at its word, and an array for one match', () => {
  const grid = {
    rows: [
      [1, 2],
      [3, 4],
    ],
  };
  for (const filter of ['rows[0]', /rows\[0\]$/])
    expect(omit(grid, filter)).toEqual({ rows: [[3, 4]] });
  const reverse = (list) => [...list].reverse();
  for (const filter of ['rows', /rows$/]) {
    expect(update(grid, filter, reverse, { drilldown: true }).rows).toEqual([
      [3, 4],
      [1, 2],
    ]);
  }
});

it('lets skip step through arrays only on request', () => {
  const data = { open: [{ token: 1 }] };
  expect(omit(data, 'token', { skip: 'open.token' })).toEqual({ open: [{}] });
  expect(omit(data, 'token', { skip: 'open.token', throughArrays: true })).toBe(data);
});

it('takes a RegExp through any number of arrays', () => {
  const tree = (leaf) => Array.from({ length: 40 }).reduce((inner) => ({ kids: [inner] }), leaf);
  for (const filter of [/^(kids\.)+pw$/, /^(kids\[0\]\.)+pw$/]) {
    expect(omit(tree({ pw: 1 }), filter)).toEqual(tree({}));
  }
});

class Session {
  #json;
  constructor(json) {
    this.#json = json;
  }
  toJSON() {
    return this.#json;
  }
}
const form = new FormData();
form.set('secret', 's');

it.each([
  [new Session({ secret: 1 }), '"x.secret" is inside the toJSON of an instance of Session'],
  [new Session([new Session({ secret: 1 })]), '"x[0].secret"'],
  [
    { toJSON: (key) => ({ [key]: { secret: 1 } }) },
    '"x.x.secret" is inside the toJSON of an object',
  ],
  [Object.assign([], { toJSON: () => ({ secret: 1 }) }), 'toJSON of an array'],
  [new Error('', { cause: new Error('', { cause: { secret: 1 } }) }), '"x.cause.cause.secret"'],
  [new AggregateError([{ secret: 1 }]), '"x.errors[0].secret"'],
  [new Headers({ Secret: 's' }), 'Headers'],
  [new URLSearchParams('a=1&secret=s'), 'URLSearchParams'],
  [form, 'FormData'],
  [
    Object.create({ [Symbol.toStringTag]: 'Headers', forEach: (each) => each('s', 'secret') }),
    'Headers',
  ],
])('refuses a match that would come out when it is written or logged %#', (x, message) => {
  for (const run of both({ x }, 'secret')) expect(run).toThrow(refusal('argument', message));
  expect(omit({ x, secret: 1 }, 'secret', { skip: 'x' })).toEqual({ x });
  expect(omit({ x, other: 1 }, 'other').x).toBe(x);
});

it('finds a header by the name that it is usually written with, and looks into a root', () => {
  expect(() => omit(new Headers({ 'x-api-key': 's' }), '["X-Api-Key"]')).toThrow(
    refusal('argument'),
  );
  expect(() => omit(new Session({ secret: 1 }), 'secret')).toThrow(refusal('argument'));
  const plain = JSON.parse(JSON.stringify(new Session({ secret: 1, id: 2 })));
  expect(omit(plain, 'secret')).toEqual({ id: 2 });
});

it('passes binary data, and what toJSON gives no more of', () => {
  const data = [Buffer.from('x'), new Date(0), new Session('data'), new Session(new Uint8Array(1))];
  expect(omit(data, 'data|type')).toBe(data);
  expect(
    omit({ x: new Session({ a: { secret: 1 } }) }, 'secret', { maxDepth: 2 }).x,
  ).toBeInstanceOf(Session);
  const itself = {
    secret: 1,
    toJSON() {
      return this;
    },
  };
  expect(JSON.stringify(omit(itself, 'secret'))).toBe('{}');
});

it('asks each toJSON once, however deep they nest or loop', () => {
  let calls = 0;
  class Model {
    constructor(public inner) {}
    toJSON() {
      calls++;
      return { next: this.inner };
    }
  }
  const chain = nested(500, (inner) => new Model(inner));
  expect([omit(chain, 'secret') === chain, calls]).toEqual([true, 500]);
  const json = {};
  json.self = new Session(json);
  expect(omit([json.self], 'secret')).toHaveLength(1);
});
