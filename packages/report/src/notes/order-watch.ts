import type { Place } from '@mangler/expr/internal';
import { lettersMislead } from '../dates/date-as-text.js';
import type { ReportRun } from '../report-run.js';

/** How many texts at one place are enough to tell the form of its dates. */
const TEXTS_TO_JUDGE_BY = 200;

/** Makes the check for texts that one place compares by their letters, and that may be dates. */
export function watchDates(
  run: ReportRun,
  place: Place,
  operator: Parameters<typeof lettersMislead>[2],
): (a: string, b: string) => void {
  let left = TEXTS_TO_JUDGE_BY;
  return (a, b) => {
    if (left === 0) return;
    left--;
    run.charge(20);
    const problem = lettersMislead(a, b, operator);
    if (problem === undefined) return;
    left = 0;
    run.notes.add('date-as-text', place, problem);
  };
}
