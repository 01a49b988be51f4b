export { index } from './index-by.js';
export { indexMap, type IndexMapOptions } from './index-map.js';
export { join, type JoinKey, type JoinOptions } from './join.js';
