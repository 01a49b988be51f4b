import { isArray, ManglerError, type Note } from '@mangler/core';
import { isEqual } from '@mangler/core/internal';
import { published } from '@mangler/expr/internal';
import { startExecution, type Execution, type PlannedStep } from '@mangler/script/internal';
import { readOptions, type ReportOptions } from './options.js';
import type { Plan } from './plan.js';
import { Flow } from './records/flow.js';
import { ReportRun } from './report-run.js';
import type { ReportStep } from './steps/step.js';

/** One run of a report, for an array or for a stream. */
export interface ReportExecution extends Execution {
  readonly columns: () => readonly string[];
  readonly notes: () => Note[];
}

export function optionsFor(fixed: ReportOptions, given: ReportOptions | undefined): ReportOptions {
  const added = readOptions('report', given);
  const options = { ...fixed, ...added, tables: { ...fixed.tables, ...added.tables } };
  for (const name of ['functions', 'allowRegex'] as const) {
    if (!isEqual(options[name] || false, fixed[name] || false)) {
      throw new ManglerError('argument', `report: the option "${name}" is fixed when compiling`);
    }
  }
  return options;
}

/** What a source says of itself, as a reader's stream does. It is asked anew, since it may grow. */
function listIn<Item>(source: unknown, name: 'columns' | 'notes'): readonly Item[] {
  const list = (source as Record<string, unknown> | undefined)?.[name];
  return isArray(list) ? (list as Item[]) : [];
}

/** Starts a run on the records that will come from `source`. */
export function startReport(
  plan: Plan,
  source: unknown,
  variables: unknown,
  runOptions: ReportOptions | undefined,
): ReportExecution {
  const run = new ReportRun(optionsFor(plan.options, runOptions));
  run.variables = published(() => plan.variables.valuesIn(variables, run));
  const first = new Flow(run, { declared: () => listIn(source, 'columns') });
  let last = first;

  /** The step as the engine runs it, with a look at the records on either side. */
  const connect = (step: ReportStep, index: number): PlannedStep<unknown> => ({
    ...step,
    start(context) {
      const input = last;
      input.watch(step.formulas.flatMap((formula) => formula.reads));
      const stage = step.start({ run, context, input, next: plan.steps[index + 1] });
      const output = (last = new Flow(run, { stage, input }));
      return {
        feed(batch, isLast) {
          if (index === 0) input.see(batch);
          const rows = stage.feed(batch, isLast);
          output.see(rows);
          return rows;
        },
        holds: stage.holds,
        get isDone() {
          return stage.isDone;
        },
      };
    },
  });
  const execution = startExecution(plan.steps.map(connect), run, undefined);

  let wasCutShort = false;
  return {
    feed(batch, isLast) {
      const rows = execution.feed(batch, isLast);
      if (!isLast) wasCutShort = execution.isDone();
      else if (!wasCutShort) published(() => run.notes.finish());
      return rows;
    },
    isDone: execution.isDone,
    columns: last.wantColumns(),
    notes: () => [...listIn<Note>(source, 'notes'), ...run.notes.list()],
  };
}
