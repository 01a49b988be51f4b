import { ManglerError } from '@mangler/core';
import { getOwn, isIterable } from '@mangler/core/internal';
import { parseArguments, published, type Node } from '@mangler/expr/internal';
import { planScript, Variables, type Call } from '@mangler/script/internal';
import { withCure } from './formulas/mistakes.js';
import type { ReportOptions } from './options.js';
import { ReportRun } from './report-run.js';
import { keeping, type ReportStep } from './steps/step.js';
import { adviceFor, STEPS } from './steps/table.js';
import { isTotalOrWindow } from './totals/names.js';

/** A report, checked. It holds nothing of any run. */
export interface Plan {
  readonly steps: readonly ReportStep[];
  readonly variables: Variables;
  readonly tables: readonly string[];
  readonly options: ReportOptions;
}

/** The tables, with each that can be read only once, as a generator can, kept for later runs. */
function lastingTables(tables: ReportOptions['tables'] = {}): ReportOptions['tables'] {
  return Object.fromEntries(
    Object.entries(tables).map(([name, table]) => {
      if (!isIterable(table) || !('next' in table)) return [name, table];
      let records: unknown[] | undefined;
      return [name, { [Symbol.iterator]: () => (records ??= [...table]).values() }];
    }),
  );
}

/** Checks a script and its formulas. */
export function planReport(script: string, options: ReportOptions): Plan {
  const taken = Object.keys(options.functions ?? {}).find(isTotalOrWindow);
  if (taken) {
    const message = `compileReport: "${taken}" is a total or window of reports, so none of the "functions" can have that name`;
    throw new ManglerError('argument', message);
  }
  // Formulas are checked by binding them to a run that never starts.
  const trial = new ReportRun(options);
  const variables = new Variables();

  function planCall(call: Call<Node>, before: readonly ReportStep[]): ReportStep {
    const step = (getOwn(STEPS, call.name) as (typeof STEPS)[string])(call, trial);
    return { ...call, ...step, built: step.builds === true || before.at(-1)?.built === true };
  }

  const steps = published(() =>
    planScript<Node, ReportStep>(script, {
      example: 'pick($.price > 5)',
      readArguments(scanner) {
        try {
          return parseArguments(scanner, (written, place) => variables.declare(written, place));
        } catch (error) {
          throw withCure(error);
        }
      },
      steps: new Map(Object.keys(STEPS).map((name) => [name, planCall])),
      adviceFor,
    }),
  );
  const tables = [...new Set(steps.flatMap(({ table }) => table ?? []))];
  if (steps.length === 0) {
    // The columns of the source are learned as a step takes its records.
    const start: ReportStep['start'] = ({ input }) => keeping(input, { feed: (batch) => batch });
    const place = { source: script, offset: 0 };
    steps.push({ name: 'the report', place, args: [], built: false, formulas: [], start });
  }
  return {
    steps,
    variables,
    tables,
    options: { ...options, tables: lastingTables(options.tables) },
  };
}
