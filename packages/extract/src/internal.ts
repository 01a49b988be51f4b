// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { Matcher } from './matcher.js';
export { metered } from './metered.js';
export { ShapeTally } from './shape-tally.js';
export type { Edited, Editing, OnlyTest, Tested } from './types/matches.js';
