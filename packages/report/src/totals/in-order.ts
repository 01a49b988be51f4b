// The totals that go by the order of the records, which they keep when groups are merged into one.
import { valueAt } from '@mangler/core/internal';
import { grown } from '../groups/grown.js';
import { kept } from '../groups/kept.js';
import type { ReportRun } from '../report-run.js';
import type { Total } from './total.js';

interface LastState {
  readonly recordCount: number;
  readonly values: readonly unknown[];
  /** The number of each value's record, from 1. */
  readonly numbers: Float64Array;
}

/** The value of each group's last record. */
export function lastValues(run: ReportRun): Total<LastState> {
  const values: unknown[] = [];
  let [numbers, recordCount] = [new Float64Array(0), 0];
  return {
    grow(groupCount) {
      numbers = grown(numbers, groupCount);
      while (values.length < groupCount) values.push(null);
    },
    add(groups, given, cursor) {
      cursor.each((at) => {
        values[groups[at]!] = kept(run, valueAt(given!, at) ?? null);
        numbers[groups[at]!] = ++recordCount;
      });
    },
    result: (group) => values[group],
    partial: () => ({ recordCount, values, numbers }),
    merge(later, groupOf) {
      later.values.forEach((value, at) => {
        const [group, number] = [groupOf[at]!, later.numbers[at]!];
        if (group < 0 || number === 0 || recordCount + number < numbers[group]!) return;
        [values[group], numbers[group]] = [value, recordCount + number];
      });
      recordCount += later.recordCount;
    },
  };
}

interface ListState {
  readonly lists: readonly (readonly unknown[])[];
  /** The group of each value, in the order that they came. */
  readonly owners: Int32Array;
}

/** The values of each group that are not missing. */
export function valueLists(run: ReportRun): Total<ListState> {
  const lists: unknown[][] = [];
  let [owners, count] = [new Int32Array(0), 0];
  function append(group: number, value: unknown): void {
    lists[group]!.push(value);
    (owners = grown(owners, count + 1))[count++] = group;
  }
  return {
    grow(groupCount) {
      while (lists.length < groupCount) lists.push([]);
    },
    add(groups, given, cursor) {
      cursor.each((at) => {
        const value = valueAt(given!, at);
        run.charge(2);
        if (!run.isMissing(value)) append(groups[at]!, kept(run, value));
      });
    },
    result: (group) => lists[group],
    partial: () => ({ lists, owners: owners.slice(0, count) }),
    merge(later, groupOf) {
      run.charge(2 * later.owners.length);
      const taken = new Int32Array(later.lists.length);
      for (const owner of later.owners) {
        if (groupOf[owner]! >= 0) append(groupOf[owner]!, later.lists[owner]![taken[owner]!++]);
      }
    },
  };
}
