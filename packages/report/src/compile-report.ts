import { ManglerError } from '@mangler/core';
import { wrongKind } from '@mangler/core/internal';
import { toRecords } from '@mangler/script/internal';
import { PLANS } from './describe/plans.js';
import { startReport } from './execution.js';
import { readOptions, type ReportOptions } from './options.js';
import { planReport } from './plan.js';
import type { Report } from './report-types.js';
import { streamReport } from './stream.js';

/**
 * Checks a script once, and returns the report that runs it. The script may come from an end user:
 * it can only read the records, tables and variables that it is given, within a budget of steps.
 *
 * @throws ManglerError with the line and column in the script.
 * @example
 * const late = compileReport('pick($.delay > {{least}}) summarize({from: $.origin, flights: count()})');
 * const flights = [{ origin: 'LAX', delay: 45 }, { origin: 'SFO', delay: 5 }];
 * late.run(flights, { least: 30 }).rows; // [{ from: 'LAX', flights: 1 }]
 */
export function compileReport<Row = unknown>(script: string, options?: ReportOptions): Report<Row> {
  if (typeof script !== 'string') throw wrongKind('The script', 'a string', script);
  const plan = planReport(script, readOptions('compileReport', options));
  const report: Report = {
    variables: plan.variables.list(),
    tables: plan.tables,
    run(records, variables, runOptions) {
      if (records instanceof Uint8Array) {
        throw new ManglerError(
          'argument',
          'run: these are bytes, not records: read them with readRecords',
        );
      }
      const execution = startReport(plan, records, variables, runOptions);
      const rows = [...execution.feed(toRecords('run', records), true)];
      return { rows, columns: [...execution.columns()], notes: execution.notes() };
    },
    stream: (source, variables, runOptions) =>
      streamReport(source, () => startReport(plan, source, variables, runOptions)),
  };
  PLANS.set(report, plan);
  return report as Report<Row>;
}
