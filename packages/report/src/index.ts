export {
  analyzeReport,
  type AnalyzeOptions,
  type ReportAnalysis,
} from './analysis/analyze-report.js';
export type { ReportCompletion } from './analysis/completions.js';
export type { ReportProblem } from './analysis/problems.js';
export { compileReport } from './compile-report.js';
export type { DeclaredFields, DeclaredType } from './declared/declared-fields.js';
export type { ReportOptions } from './options.js';
export type { Report, ReportResult, ReportVariable } from './report-types.js';
export { runReport } from './run-report.js';
