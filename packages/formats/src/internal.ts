// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { CsvSurvey } from './write/csv-survey.js';
export { formatInName, type NamedFormat } from './format-names.js';
