// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { scriptColors } from './script-colors.js';
