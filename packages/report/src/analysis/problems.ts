import { Fault, type Place } from '@mangler/expr/internal';
import type { ReportOptions } from '../options.js';
import { DryRun } from '../plan/dry-run.js';
import { planReport } from '../plan/plan-report.js';
import type { NameChecks } from '../schema/name-checks.js';
import { endOfStep, piecesOf } from './outline.js';

/** What is wrong with a part of a script. Its offsets are counted from 0. */
export interface ReportProblem {
  readonly from: number;
  readonly to: number;
  readonly message: string;
  /** A report with an `'error'` is refused. */
  readonly severity: 'error' | 'warning';
}

/** Each unclosed step is read to the end of the script, so no more than this are. */
const MAX_FAULTS = 50;

/** A problem over the word, text or sign at a place. One at the very end is put where it can be seen. */
function problemAt(
  { source, offset }: Place,
  message: string,
  severity: ReportProblem['severity'],
): ReportProblem {
  const from = Math.max(0, Math.min(offset, source.trimEnd().length - 1));
  const [piece] = piecesOf(source, from);
  return { from, to: piece?.to ?? from, message, severity };
}

/** Checks each step of a script, whatever is wrong with those before it. */
export function checkSteps(
  script: string,
  options: ReportOptions,
  Checks?: typeof NameChecks,
): { run: DryRun; problems: ReportProblem[] } {
  const problems: ReportProblem[] = [];
  /** Where each step starts that could not be planned. */
  const failed: number[] = [];
  function report(error: unknown): void {
    if (!(error instanceof Fault)) throw error;
    problems.push(problemAt(error.place!, error.message, 'error'));
  }
  const plan = planReport(script, options, {
    report: (error, start) => (report(error), failed.push(start)),
    resume: (start) => (failed.length < MAX_FAULTS ? endOfStep(script, start) : script.length),
  });

  const run = new DryRun(plan, options);
  const starts = new Map(plan.steps.map(({ place }, at) => [place.offset, at]));
  for (const start of [...starts.keys(), ...failed].sort((a, b) => a - b)) {
    try {
      if (starts.has(start)) run.check(starts.get(start)!, Checks);
      else run.pass(/^\w*/.exec(script.slice(start, start + 80))![0]);
    } catch (error) {
      report(error);
    }
  }
  for (const [, place, message] of run.notes.partial()) {
    problems.push(problemAt(place, message, 'warning'));
  }
  return { run, problems: problems.sort((a, b) => a.from - b.from) };
}
