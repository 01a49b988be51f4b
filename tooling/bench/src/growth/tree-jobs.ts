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
  locate: onRows((data) => m.locate(data, 'code')),
  update: onRows((data) => m.update(data, 'code', () => 0)),
  omit: onRows((data) => m.omit(data, '^[]', { test: (row) => Number(m.get(row, 'id')) % 2 })),
  shape: on(
    (size) => wide(size, (n) => `id${n}`),
    (data) => m.shape(data),
  ),
};
