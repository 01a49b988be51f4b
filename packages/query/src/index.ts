export { compileQuery } from './compile-query.js';
export type { Condition } from './condition-types.js';
export { filter } from './filter.js';
export { find } from './find.js';
export { first, first as findOne } from './first.js';
export { last } from './last.js';
export { test } from './test.js';
export type { CheckedCondition } from './types/checked-condition.js';
export type { Filtered, Found } from './types/found.js';
