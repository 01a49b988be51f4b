// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { deflater } from './deflate.js';
export { inflater } from './inflate.js';
export { eachChange } from './diff.js';
