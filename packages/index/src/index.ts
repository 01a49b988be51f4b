export { index } from './index-by.js';
export { indexMap, type IndexMapOptions } from './index-map.js';
export { join, type JoinKey, type JoinOptions } from './join.js';
export type { IndexedMap } from './types/indexed-map.js';
export type { JoinedRow } from './types/joined-row.js';
