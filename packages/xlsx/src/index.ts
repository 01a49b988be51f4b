export { findTables } from './find-tables.js';
export type { FoundTables } from './read/named-tables.js';
export { xlsx } from './xlsx.js';
