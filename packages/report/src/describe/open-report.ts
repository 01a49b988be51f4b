import type { Note } from '@mangler/core';
import { wrongKind, type OptionRule } from '@mangler/core/internal';
import { published } from '@mangler/expr/internal';
import type { Records } from '@mangler/script/internal';
import { optionsFor, startReport } from '../execution.js';
import type { Keys } from '../notes/field-watch.js';
import { readOptions, type ReportOptions } from '../options.js';
import type { ReportStage } from '../records/flow.js';
import { ReportRun } from '../report-run.js';
import type { ReportStep, Starting } from '../steps/step.js';
import { describePlan } from './describe-plan.js';
import type { Description, Group } from './description.js';
import { NameSearch } from './name-search.js';
import { PLANS } from './plans.js';
import { rowsOfGroups } from './rows-of-groups.js';

/** One run of a report, whose first steps a database may do. */
export interface OpenReport {
  readonly description: Description;
  /** The way to each name that no record has shown yet. `undefined` goes to each item of a list. */
  readonly sought: () => Keys[];
  /** Looks for those names in records, which are not otherwise used. */
  readonly look: (records: Records) => void;
  /** Throws what the described picks and summary would throw for these first records. */
  readonly rehearse: (records: Records) => void;
  /** Says that records which the described picks drop may not be fed. */
  readonly thin: () => void;
  /** Names the columns of all the records, for a run that will not see each. */
  readonly declare: (columns: readonly string[]) => void;
  /** Gives the rows that these next records make. */
  readonly feed: (records: Records) => Records;
  /** Whether more records can change nothing. */
  readonly isDone: () => boolean;
  /** Gives the last rows. `groups` stand for all records, after the described picks and summary. */
  readonly finish: (groups?: readonly Group[]) => Records;
  readonly columns: () => readonly string[];
  readonly notes: () => Note[];
}

/** Starts a run. Its options, variables and tables are refused at once, as those of `run` are. */
export function openReport(
  caller: string,
  report: object,
  variables: unknown,
  given: ReportOptions | undefined,
  callersOwn?: Readonly<Record<string, OptionRule>>,
): OpenReport {
  const plan = PLANS.get(report);
  if (!plan) throw wrongKind(`${caller}: the report`, 'one that compileReport made', report);
  const added = readOptions(caller, given, callersOwn);
  for (const name of Object.keys(callersOwn ?? {})) Reflect.deleteProperty(added, name);
  // The description and the run must mean the same day by `today()`.
  const options = { now: new Date(), ...optionsFor(plan.options, added) };
  const source = { columns: [] as readonly string[] };
  const stages: ReportStage[] = [];
  let first!: Starting;
  let groups: readonly Group[] | undefined;

  /** The stage never says that it is done, so that unknown fields are judged in any case. */
  const opened = (step: ReportStep, index: number): ReportStep => ({
    ...step,
    start(starting) {
      if (index === 0) first = starting;
      const stage = (stages[index] = step.start(starting));
      return {
        wantColumns: stage.wantColumns,
        originOf: stage.originOf,
        feed: (batch, isLast) =>
          groups && index === description.picks.length
            ? rowsOfGroups(starting.run, step, stage.wantColumns!()(), groups)
            : stage.feed(batch, isLast),
      };
    },
  });
  const execution = startReport(
    { ...plan, steps: plan.steps.map(opened) },
    source,
    variables,
    options,
  );
  const { run, input } = first;
  const describing = Object.assign(new ReportRun(options), { variables: run.variables });
  const description = published(() => describePlan(plan.steps, describing));
  const search = new NameSearch(run, input, plan.steps[0]!.place);
  const isDone = (): boolean =>
    description.stopsEarly && stages.some((stage) => stage.isDone) && input.sought.length === 0;

  return {
    description,
    sought: () => search.sought,
    look: (records) => published(() => search.look(records)),
    rehearse(records) {
      const steps = plan.steps.slice(0, description.picks.length + (description.summary ? 1 : 0));
      startReport({ ...plan, steps }, undefined, variables, options).feed(records, false);
    },
    thin: () => void run.notes.unjudged.add('never-equal'),
    declare: (columns) => void (source.columns = columns),
    feed: (records) => execution.feed(records, false),
    isDone,
    finish(totalled) {
      groups = totalled;
      for (const { size } of groups ?? []) run.allowRecords(size);
      if (isDone()) {
        for (const code of ['never-equal', 'no-match', 'unmatched'] as const) {
          run.notes.unjudged.add(code);
        }
      }
      return execution.feed([], true);
    },
    columns: execution.columns,
    notes: execution.notes,
  };
}
