export { compilePath } from './compile-path.js';
export type { Filter } from './compile-filter.js';
export { fromPointer } from './from-pointer.js';
export { getPath } from './get-path.js';
export type { Path } from './parse-path.js';
export { setPath } from './set-path.js';
export { toPointer } from './to-pointer.js';
export type { PathValue } from './types/path-value.js';
export type { WithPath } from './types/with-path.js';
