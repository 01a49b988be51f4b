// Redacts fields at any depth and respells the keys, without changing the original.
import { getPath, omit, transformKeys, update } from '@mangler/mangler';
import { loadCompatData } from './datasets.js';

export const data = loadCompatData();

// Only the objects above a change are copied; the rest is shared with `data`.
export const redacted = update(omit(data, 'notes|source_file'), 'impl_url', () => '[redacted]');

// A feature's name is data and not a field name, so respell the records and not the whole tree.
export const respelled = update(redacted, '__compat', (compat) => transformKeys(compat, 'camel'));

console.dir(getPath(respelled, 'css.properties.gap.__compat'), { depth: 2 });
