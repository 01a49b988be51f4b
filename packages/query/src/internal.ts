// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { ConditionWatch } from './condition-watch.js';
