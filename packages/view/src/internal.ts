// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
// Nothing here loads Plot before a chart is drawn.
export { documentText, type DocumentKind, type Known } from './page/document-text.js';
export { spellerFor, type Speller } from './text/speller.js';
