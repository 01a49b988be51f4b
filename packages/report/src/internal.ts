// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export type { Description, Group, Summary, Term } from './describe/description.js';
export { openReport, type OpenReport } from './describe/open-report.js';
