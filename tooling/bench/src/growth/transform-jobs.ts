import * as m from '@mangler/mangler';
import { on, onRows, wide, type GrowthJob } from './inputs.js';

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
  rename: onRows((data) => m.rename(data, { id: 'number' })),
  merge: onRows((data) => m.merge(data, { seen: true })),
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
