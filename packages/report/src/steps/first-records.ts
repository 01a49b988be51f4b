import { rangeOf } from '../batches/slice.js';
import type { Formula } from '../formulas/formula.js';
import { Grouping } from '../groups/groups.js';
import { grown } from '../groups/grown.js';
import type { Operator, Site } from './step.js';

/** Keeps the records at the positions from `start` to before `end`, counted from 0. */
export function recordsBetween(start: number, end: number): Operator {
  let seen = 0;
  return {
    push(batch) {
      const kept = rangeOf(batch, Math.max(0, start - seen), end - seen);
      seen += batch.length;
      return [kept];
    },
    get isDone() {
      return seen >= end;
    },
  };
}

/** Keeps the first records of each group. */
export function firstOfEach(most: number, by: Formula, { run, cursor }: Site): Operator {
  const grouping = new Grouping(run, [by]);
  let seen = new Float64Array(0);
  return {
    grows: true,
    push(batch) {
      const groups = grouping.of(batch, cursor);
      const indexes = new Int32Array(cursor.end);
      seen = grown(seen, grouping.count);
      let count = 0;
      for (let at = 0; at < indexes.length; at++)
        if (seen[groups[at]!]!++ < most) indexes[count++] = at;
      return [batch.pick(indexes, count)];
    },
  };
}
