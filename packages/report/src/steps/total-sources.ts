// Where `totals` gets its numbers: from the groups of a summary, or from the rows that it is given.
import { describe, hasColumns } from '@mangler/core/internal';
import { Fault, suggest } from '@mangler/expr/internal';
import type { Slice } from '../batches/slice.js';
import type { Formula } from '../formulas/formula.js';
import { Totalling, type Measure } from '../totals/totalling.js';
import { checkNames, namesOf, type Entry } from './entries.js';
import type { Cells, RowSets } from './grouped-rows.js';
import { Rework, type Roles } from './rework.js';
import type { Site } from './step.js';

/** The way from a `summarize` or `pivot` to `totals`. The numbers are indexes of steps. */
export interface Rollup {
  readonly from: number;
  readonly isPivot: boolean;
  readonly keys: readonly Entry[];
  readonly selects: readonly { readonly at: number; readonly formula: Formula }[];
}

/** The totals between the braces of `totals({…})`. */
export interface Listed {
  readonly entries: readonly Entry[];
  readonly measures: readonly Measure[];
}

export interface TotalSource {
  /** Whether a column holds no total, and so may take a label. */
  readonly isKey: (name: string) => boolean;
  /** Takes rows, each with the number of its group. Without it, the rows must be held. */
  readonly add?: (batch: Slice, groups: Int32Array, groupCount: number) => void;
  /** The totals of each group, given their rows if those were held. */
  readonly ofEach: (groups: RowSets) => Cells[];
  readonly ofAll: (groups: RowSets) => Cells;
  /** Refuses a total for which the result has no column. */
  readonly checkColumns?: (columns: readonly string[]) => void;
}

/** The totals over all the records behind the rows. */
export function rolledUp(rollup: Rollup, word: string, { run, operatorAt }: Site): TotalSource {
  const { from, isPivot, keys, selects } = rollup;
  let roles: Roles = { keys: new Set(namesOf(keys, run)), across: new Set(isPivot ? [word] : []) };
  const reworks = selects.map(({ formula }) => {
    const rework = new Rework(run, formula, roles);
    roles = rework.roles;
    return rework;
  });
  run.totalColumns.push(...roles.across);

  function ofEach(sets: RowSets): Cells[] {
    /** The sets as each `select` was given them, the last first. */
    const given: RowSets[] = [];
    for (const { at } of [...selects].reverse()) {
      const sourceOf = operatorAt(at).sourceOf!;
      sets = sets.map((rows) => (run.charge(4 + 2 * rows.length), rows.map(sourceOf)));
      given.push(sets);
    }
    let totals = operatorAt(from).grouped!().totalsOf(sets);
    for (const rework of reworks) {
      const rows = given.pop()!;
      totals = totals.map((cells, set) => rework.apply(cells, rows[set]!));
    }
    return totals;
  }
  return {
    isKey: (name) => roles.keys.has(name),
    ofEach,
    ofAll: (sets) => ofEach([sets.flat()])[0]!,
  };
}

/** The listed totals of the rows themselves. */
export function listed({ entries, measures }: Listed, site: Site): TotalSource {
  const { run, input, cursor } = site;
  const names = namesOf(entries, run);
  const taken = new Set(names);
  checkNames(names, entries[0]!.name.body.place, 'leave one out');
  const totalling = new Totalling(run, measures, input.shape);
  const cellsOf = (values: readonly unknown[]): Cells => {
    run.chargeEntries(names.length);
    return new Map(names.map((name, at) => [name, values[at]]));
  };
  function checkColumns(columns: readonly string[]): void {
    const known = new Set(columns);
    const at = input.shape.hasAnyName ? -1 : names.findIndex((name) => !known.has(name));
    if (at < 0) return;
    const problem = `A total stands in the column of its name, and there is no column ${describe(names[at])}: ${suggest(names[at]!, columns)}`;
    throw new Fault('argument', problem, entries[at]!.name.body.place).about({ field: names[at]! });
  }
  if (input.columns.every((column) => typeof column === 'string')) checkColumns(input.columns);
  let count = 0;
  return {
    isKey: (name) => !taken.has(name),
    add(batch, groups, groupCount) {
      const rows = batch.rows();
      cursor.each((at) => {
        if (hasColumns(rows[at])) return;
        throw new Fault('argument', `totals needs records with fields, not ${describe(rows[at])}`);
      });
      totalling.grow((count = groupCount));
      totalling.add(groups, batch, cursor);
    },
    ofEach: (sets) => sets.map((_, group) => cellsOf(totalling.finish(group))),
    ofAll: () => cellsOf(totalling.regrouped(new Int32Array(count), 1).finish(0)),
    checkColumns,
  };
}
