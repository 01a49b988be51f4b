import * as m from '@mangler/mangler';
import { on, onRows, rows, wide, type GrowthJob } from './inputs.js';

export const transformJobs: Readonly<Record<string, GrowthJob>> = {
  tokenize: on(
    (size) => 'parseXMLFile2'.repeat(size),
    (name) => m.tokenize(name),
  ),
  transform: onRows((data) => m.transform(data, 'camel')),
  transformKeys: on(
    (size) => wide(size, (n) => `key_${n}`),
    (data) => m.transformKeys(data, 'camel'),
  ),
  'transformKeys with keys that are data': on(
    (size) => wide(size, (n) => (n % 2 ? `user${n}@example.org` : `line${n}Text`)),
    (data) => m.transformKeys(data, { to: 'snake', ignore: /@/, splitDigits: false }),
  ),
  rename: onRows((data) => m.rename(data, { id: 'number' })),
  merge: onRows((data) => m.merge(data, { seen: true })),
  mergeDeep: onRows((data) => m.mergeDeep([{ data }, { data }], { pairBy: 'id' })),
  'mergeDeep of many layers': on(
    (size) => rows(size).map((row) => ({ list: [row] })),
    (layers) => m.mergeDeep(layers, { pairBy: 'id' }),
  ),
  diff: on(
    (size) => [rows(size), rows(size).reverse()],
    ([before, after]) => m.diff(before, after),
  ),
  'diff with pairBy and skip': on(
    (size) => [rows(size), rows(size).reverse()],
    ([before, after]) => m.diff(before, after, { pairBy: 'id', skip: 'region' }),
  ),
  'flatten, unflatten': onRows((data) => m.unflatten(m.flatten(data))),
  deflate: on(
    (size) => wide(size, (n) => `k${n}`),
    (data) => m.deflate(data),
  ),
  inflate: on(
    (size) => wide(size, (n) => `list_${n}_item`),
    (data) => m.inflate(data),
  ),
};
