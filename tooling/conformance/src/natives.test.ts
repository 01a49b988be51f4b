import '@mangler/natives/register';
import { aggregate, clone, explore, extract, find, getPath, index, locate } from '@mangler/mangler';
import { describe, expect, it } from 'vitest';

describe.each([
  [
    'a Map',
    () =>
      new Map([
        [0, 3],
        [1, 5],
      ]),
  ],
  ['a Set', () => new Set([3, 5])],
  ['a typed array', () => new Int16Array([3, 5])],
  ['a Buffer', () => Buffer.from([3, 5])],
])('once the natives are registered, through %s', (_, make) => {
  const data = { in: make() };

  it('explore walks', () => {
    const paths: string[] = [];
    explore(data, (_key, _item, state) => paths.push(state.$path));
    expect(paths).toEqual(['in', 'in[0]', 'in[1]']);
  });

  it('extract and getPath read', () => {
    expect([
      extract(data, 'in[]'),
      extract(data, '^in[1]'),
      getPath(data, 'in[1]'),
      getPath(data, 'in[]'),
    ]).toEqual([[3, 5], [5], 5, [3, 5]]);
  });

  it('find tests', () => {
    expect([find(data.in, { $gt: 4 }), find([data, {}], { 'in[0]': 3 })]).toEqual([[5], [data]]);
  });

  it('aggregate and index reduce', () => {
    expect([aggregate(data.in), aggregate([data], 'max', 'in[]'), index([data], 'in[0]')]).toEqual([
      8,
      5,
      { 3: data },
    ]);
    expect(index(data.in, (key) => key)).toEqual({ 0: 3, 1: 5 });
  });

  it('clone copies', () => {
    expect(clone(data)).toStrictEqual(data);
    expect(clone(data).in).not.toBe(data.in);
  });
});

it('keeps the keys 1 and "1" of a Map apart in paths and filters', () => {
  const data = {
    map: new Map([
      [1, 'number'],
      ['1', 'text'],
    ]),
  };
  const paths = locate(data, 'map.*').map(({ path }) => path);
  expect(paths.map((path) => [getPath(data, path), ...extract(data, `^${path}`)])).toEqual([
    ['number', 'number'],
    ['text', 'text'],
  ]);
});
