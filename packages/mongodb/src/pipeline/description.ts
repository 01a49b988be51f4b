import type { Execution, StepNode, Summarize, Windowed } from '@mangler/report/internal';
import { termOf, type Term } from './term.js';

/** What a `summarize` or `count()` needs of each group. */
export interface Summary {
  readonly keys: readonly Term[];
  readonly totals: readonly { readonly name: string; readonly value: Term | undefined }[];
}

/** The part of one run's plan that a database may do. */
export interface Description {
  /** The conditions of the first steps, as far as those are `pick`s that judge each record alone. */
  readonly picks: readonly Term[];
  /** Set if the step after those picks is `summarize` or `count()`. */
  readonly summary: Summary | undefined;
  /** The fields that are read from the documents, unless whole ones are needed. */
  readonly fields: readonly string[] | undefined;
  readonly timeZone: string;
  readonly locale: string | undefined;
}

function summaryOf(step: StepNode | undefined, { run }: Execution): Summary | undefined {
  if (step?.name === 'count') return { keys: [], totals: [] };
  if (step?.name !== 'summarize') return undefined;
  const { keys, measures } = step as StepNode & Summarize;
  return {
    keys: keys.map(({ body }) => termOf(body, run)),
    totals: measures
      .flatMap(({ totals }) => totals)
      .map(({ name, value }) => ({ name, value: value && termOf(value.body, run) })),
  };
}

export function describePlan(execution: Execution): Description {
  const { plan, run, projection } = execution;
  // The server would compare and group the values as they are stored, and not as they are declared.
  const steps = execution.convert ? [] : plan.steps;
  const picks = [];
  for (const step of steps) {
    const pick = step.name === 'pick' && (step as StepNode & Windowed);
    if (!pick || pick.totals.length > 0) break;
    picks.push(termOf(pick.formula.body, run));
  }
  return {
    picks,
    summary: summaryOf(steps[picks.length], execution),
    fields: projection === 'all' ? undefined : [...new Set(projection.map(([name]) => name!))],
    timeZone: run.options.timeZone ?? 'UTC',
    locale: run.options.locale,
  };
}
