import { describe, parseExact } from '@mangler/core/internal';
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

/** Makes the check for the values that one place puts in order. Lists are looked at part by part. */
export function watchOrder(
  run: ReportRun,
  place: Place,
  notesKinds: boolean,
): (value: unknown) => void {
  const checkDates = watchDates(run, place, 'sort');
  const parts: ((value: unknown) => void)[] = [];
  let previous: string | undefined;
  let number: unknown;
  let word: string | undefined;
  let isSettled = !notesKinds;

  function watch(value: unknown): void {
    if (typeof value === 'string') {
      if (run.isMissing(value)) return;
      checkDates(previous ?? value, value);
      previous = value;
      if (isSettled) return;
      if (Number.isNaN(parseExact(value))) word ??= value;
      else number ??= value;
    } else if (typeof value === 'bigint' || (typeof value === 'number' && value === value)) {
      number ??= value;
    }
    if (isSettled || word === undefined || number === undefined) return;
    isSettled = true;
    const problem = `This has both numbers, such as ${describe(number)}, and other text, such as ${describe(word)}, which counts as greater than every number. To leave that text out, write Number(…)`;
    run.notes.add('mixed-kinds', place, problem);
  }

  return (value) => {
    if (!Array.isArray(value)) return watch(value);
    for (let at = 0; at < Math.min(value.length, 8); at++) {
      const part: unknown = value[at];
      if (!Array.isArray(part)) (parts[at] ??= watchOrder(run, place, notesKinds))(part);
    }
  };
}
