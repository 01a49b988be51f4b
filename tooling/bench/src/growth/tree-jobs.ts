import * as m from '@mangler/mangler';
import { eachRow, on, onRows, range, wide, type GrowthJob } from './inputs.js';

export const treeJobs: Readonly<Record<string, GrowthJob>> = {
  getPath: onRows((data) => m.getPath(data, 'key.parts.code')),
  compilePath: onRows((data) => data.map(m.compilePath('key.parts[0].code'))),
  setPath: eachRow((row) => m.setPath(row, 'key.parts[0].code', 1)),
  extract: onRows((data) => m.extract(data, 'code')),
  'extract, with once': onRows((data) => m.extract(data, 'code', { once: true })),
  'extract, with many * and ?': onRows((data) =>
    m.extract(data, '*.?e?.*.?.*.?a?r?.*[].*.?o?d?|?.?.?.?', { drilldown: true }),
  ),
  'extract, with a filter that grows': on(
    (size) => ({
      data: range(size / 200).reduce<object>((a) => ({ a, b: { a: 1 } }), {}),
      filter: '*.?a?.'.repeat(size / 2000) + 'none',
    }),
    ({ data, filter }) => range(200).map(() => m.extract(data, filter)),
  ),
  'extract, with ? on a long key': on(
    (size) => range(20).map((n) => ({ ['a'.repeat(size) + n + Math.random()]: 1 })),
    (data) => m.extract(data, `${'?a'.repeat(30)}?b?`),
  ),
  'extract, along a straight line': onRows((data) => m.extract(data, '^[].key.parts[].code')),
  'extract, with a list of names that grows': on(
    (size) => ({
      data: wide(size, (n) => `key${n}`),
      names: range(Math.min(1000, size / 200)).map((n) => `key${n}`),
    }),
    ({ data, names }) => m.extract(data, names),
  ),
  'extract, with a group of names that grows': on(
    (size) => ({ data: wide(size, (n) => `key${n}`), group: `(key${range(size).join('|key')})` }),
    ({ data, group }) => m.extract(data, group),
  ),
  collect: onRows((data) =>
    m.collect(data, 'code', (code, at) => [code, at.key('^[]'), at.above('key'), at.path()]),
  ),
  fromPointer: on(
    (size) => `#${'/a~1%20b'.repeat(size)}`,
    (pointer) => m.fromPointer(pointer),
  ),
  toPointer: on(
    (size) => range(size).map((n) => `a/${n}`),
    (keys) => m.toPointer(keys),
  ),
  locate: onRows((data) => m.locate(data, 'code')),
  update: onRows((data) => m.update(data, 'code', () => 0)),
  omit: onRows((data) => m.omit(data, '^[]', { test: (row) => Number(m.get(row, 'id')) % 2 })),
  'omit, through arrays': onRows((data) => m.omit(data, 'parts.code', { throughArrays: true })),
  'omit, with a list for each row': eachRow((row) => m.omit(row, ['id', 'code', 'pw', /token$/])),
  shape: on(
    (size) => wide(size, (n) => `id${n}`),
    (data) => m.shape(data),
  ),
};
