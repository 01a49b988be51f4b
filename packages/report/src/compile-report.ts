import { ManglerError, type Note } from '@mangler/core';
import { isIterable, wrongKind } from '@mangler/core/internal';
import { published } from '@mangler/expr/internal';
import { abandon, toRecords } from '@mangler/script/internal';
import { Execution } from './execution/execution.js';
import { listIn, scanOf, schemaOf } from './execution/source-scan.js';
import { streamRows } from './execution/stream-rows.js';
import { optionsFor, readOptions, type ReportOptions } from './options.js';
import { COMPILED } from './plan/compiled.js';
import { checkDeclaredNames, DryRun } from './plan/dry-run.js';
import { planReport } from './plan/plan-report.js';
import type { Report, ReportResult } from './report-types.js';
import { describeVariables } from './variables/report-variables.js';

/** The tables, with each that can be read only once, as a generator can, kept for later runs. */
function lastingTables(tables: ReportOptions['tables'] = {}): NonNullable<ReportOptions['tables']> {
  return Object.fromEntries(
    Object.entries(tables).map(([name, table]) => {
      if (!isIterable(table) || !('next' in table)) return [name, table];
      let records: unknown[] | undefined;
      return [name, { [Symbol.iterator]: () => (records ??= [...table]).values() }];
    }),
  );
}

function resultOf(execution: Execution, source: unknown): ReportResult {
  const { signal } = execution.run.options;
  if (signal?.aborted) throw signal.reason;
  const records = toRecords('run', source);
  const rows: unknown[] = [];
  execution.run.allowRecords(records);
  execution.begin(schemaOf(source), () => listIn(source, 'columns'));
  for (const made of [execution.push(records), execution.finish()]) {
    for (const batch of made) for (let at = 0; at < batch.length; at++) rows.push(batch[at]);
  }
  return {
    rows,
    columns: execution.columns(),
    fields: execution.fields(),
    view: execution.view(),
    notes: [...listIn<Note>(source, 'notes'), ...execution.notes()],
  };
}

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
  const given = readOptions('compileReport', options);
  const plan = planReport(script, given);
  if (given.fields ?? given.tableFields) published(() => checkDeclaredNames(plan, given));
  const fixed = { ...given, tables: lastingTables(given.tables) };
  const report: Report = {
    variables: describeVariables(plan.variables),
    tables: plan.tables,
    get reads() {
      return published(() => new DryRun(plan, given).namesRead());
    },
    run(records, variables, added) {
      if (records instanceof Uint8Array) {
        throw new ManglerError(
          'argument',
          'run: these are bytes, not records: read them with readRecords',
        );
      }
      return resultOf(new Execution(plan, { given: variables }, optionsFor(fixed, added)), records);
    },
    stream(source, variables, added) {
      const scan = scanOf(source);
      try {
        return streamRows(
          new Execution(plan, { given: variables }, optionsFor(fixed, added)),
          scan,
        );
      } catch (error) {
        throw abandon(scan, error);
      }
    },
  };
  COMPILED.set(report, { plan, options: fixed });
  return report as Report<Row>;
}
