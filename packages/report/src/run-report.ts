import { compileReport } from './compile-report.js';
import type { ReportOptions } from './options.js';
import type { ReportResult } from './report-types.js';

/**
 * Compiles a report and runs it once.
 *
 * @throws ManglerError with the line and column in the script.
 * @example
 * runReport('summarize({total: sum($.qty)})', [{ qty: 2 }, { qty: '3' }, { qty: '' }]).rows;
 * // => [{ total: 5 }]
 */
export function runReport<Row = unknown>(
  script: string,
  records: Iterable<unknown>,
  variables?: object | null,
  options?: ReportOptions,
): ReportResult<Row> {
  return compileReport<Row>(script, options).run(records, variables);
}
