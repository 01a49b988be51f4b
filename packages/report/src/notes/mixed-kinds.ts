import { describe, valueAt, type Vector } from '@mangler/core/internal';
import type { Place } from '@mangler/expr/internal';
import type { Cursor } from '../batches/cursor.js';
import type { ReportRun } from '../report-run.js';

const PARTS_TO_WATCH = 8;

/** Makes the check of single values. */
function watchValues(run: ReportRun, place: Place): (value: unknown) => void {
  let number: unknown;
  let word: unknown;
  return (value) => {
    if (word !== undefined && number !== undefined) return;
    if (typeof value === 'string') {
      // Once there is a word, only text that could be a number is worth reading.
      if (word !== undefined && value.charCodeAt(0) >> 6 === 1) return;
      const { kind } = run.order.keyOf(value);
      if (kind === 'number') number ??= value;
      else if (kind !== 'missing') word ??= value;
    } else if (typeof value === 'bigint' || (typeof value === 'number' && value === value)) {
      number ??= value;
    }
    if (word === undefined || number === undefined) return;
    const problem = `This has both numbers, such as ${describe(number)}, and other text, such as ${describe(word)}, which counts as greater than every number. To leave that text out, write Number(…)`;
    run.notes.add('mixed-kinds', place, problem);
  };
}

/** Makes the check for the values that one place puts in order. Lists are looked at part by part. */
export function watchKinds(run: ReportRun, place: Place): (values: Vector, cursor: Cursor) => void {
  const watches: ((value: unknown) => void)[] = [];
  const watch = (value: unknown, part: number): void =>
    (watches[part] ??= watchValues(run, place))(value);
  return (values, cursor) =>
    cursor.each((at) => {
      const value = valueAt(values, at);
      if (!Array.isArray(value)) return watch(value, 0);
      for (let part = 0; part < Math.min(value.length, PARTS_TO_WATCH); part++)
        watch(value[part], part + 1);
    });
}
