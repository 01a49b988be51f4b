export { compileReport } from './compile-report.js';
export type { ReportOptions } from './options.js';
export type { Report, ReportResult } from './report-types.js';
export { runReport } from './run-report.js';
