import type { Bound, Node } from '@mangler/expr/internal';
import type { Call, Callable, Context, Stage } from '@mangler/script/internal';
import type { Formula } from '../formulas/formula.js';
import type { Setting } from '../formulas/setting.js';
import type { Flow, ReportStage } from '../records/flow.js';
import type { ReportRun } from '../report-run.js';

/** What a step is given when a run starts. */
export interface Starting {
  readonly run: ReportRun;
  readonly context: Context;
  readonly input: Flow;
  readonly next: ReportStep | undefined;
}

/** What a step makes of its arguments. It holds nothing of any run. */
export interface Planned {
  /** The formulas that are worked out on the records that reach it. */
  readonly formulas: readonly Pick<Formula, 'reads'>[];
  /** Whether its rows can be larger, written out, than the records that it was given. */
  readonly builds?: boolean;
  readonly isFinal?: boolean;
  /** The table that it joins. */
  readonly table?: string;
  /** Set for `limit`, so that a `sort` before it need keep no more. */
  readonly limit?: { readonly count: Setting<number>; readonly by: Formula | undefined };
  readonly start: (starting: Starting) => ReportStage;
}

export interface ReportStep extends Call<Node>, Planned {
  readonly built: boolean;
}

/** Checks a step's arguments. `trial` is a run that never starts, to bind formulas to. */
export type Planner = (call: Call<Node>, trial: ReportRun) => Planned;

/** The stage of a step that drops or reorders records, and leaves each as it is. */
export function keeping(input: Flow, stage: Stage): ReportStage {
  const same: Omit<ReportStage, 'feed'> = {
    wantColumns: () => input.wantColumns(),
    originOf: (keys) => ({ keys }),
  };
  return Object.assign(stage, same);
}

/** A bound formula as the argument of a step that pipelines share. */
export function callable(formula: Bound): Callable {
  return { parameters: 1, usesThis: false, bind: () => formula };
}

/** The formulas that were given. */
export function given(...formulas: (Formula | undefined)[]): Formula[] {
  return formulas.filter((formula) => formula !== undefined);
}
