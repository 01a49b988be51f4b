// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export type { OnlyTest, Tested } from './types/matches.js';
