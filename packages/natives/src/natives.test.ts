import { clone, each, get, registerPlugin } from '@mangler/core';
import { beforeEach, expect, it } from 'vitest';
import { natives } from './index.js';

let undo;
beforeEach(() => (undo = registerPlugin(natives)));

it.each([
  [new Float64Array([1.5])],
  [new BigInt64Array([1n])],
  [Buffer.from('ab')],
  [new ArrayBuffer(2)],
  [new DataView(new ArrayBuffer(4), 1, 2)],
  [new DataView(new SharedArrayBuffer(4))],
  [new URL('https://example.com/?a')],
  [Object('a')],
  [Object(1)],
  [Object(false)],
  [/a/giu],
  [new Map([[1, [2]]])],
  [new Set([[1]])],
])('copies %o', (value) => {
  const copy = clone(value);
  expect(copy).toStrictEqual(value);
  expect(copy).not.toBe(value);
  if (value.buffer) expect(copy.buffer).not.toBe(value.buffer);
});

it('keeps lastIndex, Map keys, and cycles through Maps and Sets', () => {
  expect(clone(Object.assign(/a/g, { lastIndex: 2 })).lastIndex).toBe(2);
  const [key, map] = [{}, new Map()];
  map.set(key, new Set([map]));
  const copy = clone(map);
  expect(copy.get(key).has(copy)).toBe(true);
});

it('copies errors with their class, stack, cause and fields', () => {
  class Failure extends TypeError {
    constructor(public detail) {
      super(detail.text, { cause: detail });
    }
  }
  const error = new Failure({ text: 'bad' });
  error.detail.error = error;
  const copy = clone(error);
  expect([copy instanceof Failure, copy.message, copy.stack, Object.keys(copy)]).toEqual([
    true,
    'bad',
    error.stack,
    ['detail'],
  ]);
  expect([
    copy.cause === copy.detail,
    copy.cause === error.cause,
    copy.detail.error === copy,
  ]).toEqual([true, false, true]);
  expect(clone(new DOMException('gone', 'AbortError'))).toMatchObject({
    name: 'AbortError',
    message: 'gone',
    code: 20,
  });
});

it('iterates and reads Maps, Sets and typed arrays', () => {
  for (const value of [
    new Map([
      [0, 7],
      [1, 8],
    ]),
    new Set([7, 8]),
    new Uint8Array([7, 8]),
  ]) {
    const seen: unknown[] = [];
    each(value, (key, item) => seen.push([key, item]) > 1);
    each(value, (key) => seen.push(key));
    expect([seen, get(value, 1), get(value, 2), get(value, '')]).toEqual([
      [[0, 7], 0, 1],
      8,
      undefined,
      undefined,
    ]);
  }
  expect([get(new Set([7]), '0'), get(new Map([[0, 7]]), '0')]).toEqual([7, undefined]);
});

it('is applied by importing the register entry point', async () => {
  undo();
  const map = new Map();
  expect(clone(map)).toBe(map);
  await import('./register.js');
  expect(clone(map)).not.toBe(map);
});

it('copies a boxed BigInt, and keeps a buffer resizable', () => {
  const [boxed, buffer] = [Object(5n), new ArrayBuffer(2, { maxByteLength: 8 })];
  new Uint8Array(buffer).set([3, 4]);
  const copy = clone({ boxed, buffer });
  copy.buffer.resize(3);
  expect([copy.boxed === boxed, copy.boxed.valueOf()]).toEqual([false, 5n]);
  expect([[...new Uint8Array(copy.buffer)], buffer.byteLength]).toEqual([[3, 4, 0], 2]);
});

it("reads a Map's entries and not its size, and gives a typed array bytes of its own", () => {
  const bytes = new Uint8Array(2);
  const copy = clone({ bytes, buffer: bytes.buffer });
  expect(get(new Map([['a', 1]]), 'size')).toBeUndefined();
  expect(copy.bytes.buffer).not.toBe(copy.buffer);
});

it('reads a Set as it is now, and nothing outside it', () => {
  const set = new Set(['a', 'b']);
  const before = get(set, 1);
  set.add('c').delete('a');
  expect([before, ...[1, 2, -1, 0.5].map((at) => get(set, at))]).toEqual([
    'b',
    'c',
    undefined,
    undefined,
    undefined,
  ]);
});
