export { findTables, type FoundTables } from './find-tables.js';
export { xlsx } from './xlsx.js';
