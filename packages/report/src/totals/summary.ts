import type { Cursor } from '../batches/cursor.js';
import type { Slice } from '../batches/slice.js';
import type { Formula } from '../formulas/formula.js';
import { Grouping, type GroupValues } from '../groups/groups.js';
import type { ReportRun } from '../report-run.js';
import type { Shape } from '../schema/shape.js';
import { Totalling, type Measure } from './totalling.js';

/** Some records, totalled by group. It is plain data, if their values are. */
export interface SummaryState {
  readonly groupCount: number;
  readonly keys: GroupValues;
  /** The state of each total, in the order of the script. */
  readonly totals: readonly unknown[];
}

/** Groups with their totals. */
export class Summary {
  readonly groups: Grouping;
  readonly totalling: Totalling;

  constructor(
    run: ReportRun,
    keys: readonly Formula[],
    measures: readonly Measure[],
    record: Shape,
  ) {
    this.groups = new Grouping(run, keys, true);
    this.totalling = new Totalling(run, measures, record);
    this.totalling.grow(this.groups.count);
  }

  /** Gives the group of each record. */
  add(batch: Slice, cursor: Cursor): Int32Array {
    const groups = this.groups.of(batch, cursor);
    this.totalling.grow(this.groups.count);
    this.totalling.add(groups, batch, cursor);
    return groups;
  }

  partial(): SummaryState {
    const { count, values } = this.groups;
    return { groupCount: count, keys: values, totals: this.totalling.partial() };
  }

  /** Takes in records that came after all so far. Groups whose keys are equal here become one. */
  merge({ groupCount, keys, totals }: SummaryState): void {
    const groupOf = this.groups.merge(keys, groupCount);
    this.totalling.grow(this.groups.count);
    this.totalling.merge(totals, groupOf);
  }
}
