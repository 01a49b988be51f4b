// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { Execution } from './execution/execution.js';
export { startPart, type PartJob } from './execution/parts.js';
export { streamRows } from './execution/stream-rows.js';
export { fixedValue, type Formula } from './formulas/formula.js';
export { VOCABULARY, type Word } from './language/vocabulary.js';
export { optionsFor, readOptions } from './options.js';
export { COMPILED } from './plan/compiled.js';
export type { Plan } from './plan/plan.js';
export type { ReportRun } from './report-run.js';
export type { StepNode } from './steps/step.js';
export type { Summarize } from './steps/summarize.js';
export type { Windowed } from './steps/windowed.js';
export { sumStateOf } from './totals/sums.js';
export { extremeStatesOf } from './totals/folds.js';
export type { SummaryState } from './totals/summary.js';
