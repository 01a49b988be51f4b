// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { CsvSurvey } from './write/csv-survey.js';
export { formatInName, type NamedFormat } from './format-names.js';
export { closeIfRefused } from './close-if-refused.js';
export { hasBatches, notBytes, recordsOf, type Records } from './write-records.js';
export { jsonText, jsonValue } from './write/json-text.js';
export { writeRules } from './write/options.js';
export { recordsRules } from './read-records.js';
export { inputError } from './input-error.js';
export { readRules } from './read-options.js';
export { planOfTable, settleTogether } from './several-tables.js';
export type { TablePlan } from './table/plan.js';
export { AS_WRITTEN } from './table/batch-filler.js';
export { escapeFormulas } from './write/csv-cell.js';
export { readPart } from './read-part.js';
