// The groups of a pivot's summary, laid out as rows and columns.
import { Sorter } from '@mangler/aggregate/internal';
import { describe, isReference, monthNamed, setOwn } from '@mangler/core/internal';
import { Fault, placed, toText, type Place } from '@mangler/expr/internal';
import { Groups } from '../groups/groups.js';
import type { ReportRun } from '../report-run.js';
import { ordered } from '../totals/folds.js';
import type { Summary } from '../totals/summary.js';
import type { Totalling } from '../totals/totalling.js';
import { checkNames, rowOf } from './entries.js';
import { RowNumbers, type Cells, type GroupedRows, type RowSets } from './grouped-rows.js';

/** A row starts as a copy of the empty one, which is far quicker than writing each of its cells. */
const STEPS_PER_COPIED_CELL = 3;

/** What the script says of a pivot's columns. */
export interface PivotLayout {
  readonly keyNames: readonly string[];
  /** The columns that come first, whether or not they have records. */
  readonly leading: readonly string[];
  /** The name of the last column, which totals each row, if there is to be one. */
  readonly totalName: string | undefined;
  /** Whether the cell's formula always gives the same for no records. */
  readonly isPure: boolean;
  readonly place: Place;
}

export function headingName(run: ReportRun, value: unknown): string {
  return value === null ? '(missing)' : toText(run, value);
}

/** The name of the column for each heading, and all the names in order. Months go by the calendar. */
function columnNames(
  run: ReportRun,
  headings: readonly unknown[],
  { leading, place }: PivotLayout,
): [string[], string[]] {
  try {
    const names = headings.map((value) => headingName(run, value));
    const sorter = new Sorter<string>(run.order, [1]);
    const unmet = new Set(leading);
    const months = headings.map((value, at) => (value === null ? null : monthNamed(names[at]!)));
    const keys = months.includes(0) ? headings : months;
    return ordered(() => {
      // A second heading of a leading name is kept, so that it is refused as any such is.
      names.forEach((name, at) => unmet.delete(name) || sorter.add(name, [keys[at]]));
      return [names, [...leading, ...sorter.finish()]];
    });
  } catch (error) {
    throw placed(error, place);
  }
}

/** The summary's last key is the heading. */
export class PivotTable implements GroupedRows {
  /** The names of the cells' columns, in order. */
  readonly headings: readonly string[];
  readonly #rows: Groups;
  readonly #rowOfGroup: Int32Array;
  /** The index in `headings` of each group's column. */
  readonly #columnOfGroup: Int32Array;
  readonly #groupsOfRow: number[][];
  readonly #names: readonly string[];
  readonly #numbers: RowNumbers;
  /** Its groups are the rows. */
  readonly #across: Totalling | undefined;
  /** A row to copy, and whether its cells may be shared. */
  #blank: { readonly row: object; readonly isAlike: boolean } | undefined;
  /** Whether that row has the total of nothing in its cells. */
  #hasEmpty = false;

  constructor(
    private readonly run: ReportRun,
    private readonly summary: Summary,
    private readonly layout: PivotLayout,
  ) {
    const { groups, totalling } = summary;
    const { keyNames, totalName, place } = layout;
    const rows = (this.#rows = new Groups(run, keyNames.length, true));
    const columns = new Groups(run, 1, true);
    const idOf = (own: Groups, start: number, end?: number): Int32Array =>
      own.merge(groups.values.slice(start, end), groups.count).slice(0, groups.count);
    this.#rowOfGroup = idOf(rows, 0, -1);
    const columnOfGroup = idOf(columns, -1);
    const [nameOf, headings] = columnNames(run, columns.values[0]!, layout);
    const indexes = new Map(headings.map((name, at) => [name, at]));
    this.headings = headings;
    this.#columnOfGroup = columnOfGroup.map((column) => indexes.get(nameOf[column]!)!);
    const names = [...keyNames, ...headings];
    const advice = 'rename the entry, or make the values one kind with Number(…) or String(…)';
    checkNames(names, place, advice);
    if (totalName !== undefined && names.includes(totalName)) {
      const problem = `The pivot has a column ${describe(totalName)} already. If its records are totals of the others, leave them out with pick(…); if not, give totals another word, as in totals("All")`;
      throw new Fault('collision', problem, place).about({ field: totalName });
    }
    this.#names = totalName === undefined ? names : [...names, totalName];
    this.#groupsOfRow = Array.from({ length: rows.count }, (): number[] => []);
    this.#rowOfGroup.forEach((row, group) => this.#groupsOfRow[row]!.push(group));
    this.#numbers = new RowNumbers(run, totalName !== undefined);
    if (totalName !== undefined) this.#across = totalling.regrouped(this.#rowOfGroup, rows.count);
  }

  get rowCount(): number {
    return this.#rows.count;
  }

  rowAt(at: number): object {
    const keys = this.#rows.values.map((values) => values[at]);
    const groups = this.#groupsOfRow[at]!;
    const row = this.#rowWith(keys, groups.length < this.headings.length);
    for (const group of groups) {
      const [value] = this.summary.totalling.finish(group);
      setOwn(row, this.headings[this.#columnOfGroup[group]!]!, value);
    }
    if (this.#across) setOwn(row, this.layout.totalName!, this.#across.finish(at)[0]);
    return this.#numbers.note(row, at);
  }

  emptyRow(keys: readonly unknown[]): object {
    return this.#rowWith(keys, true);
  }

  totalsOf(sets: RowSets): Cells[] {
    const { run, headings } = this;
    const { totalling } = this.summary;
    const setOfRow = this.#numbers.setsOf(sets, this.rowCount);
    const setOf = this.#rowOfGroup.map((row) => setOfRow[row]!);
    const cellOf = setOf.map((set, group) =>
      set < 0 ? -1 : set * headings.length + this.#columnOfGroup[group]!,
    );
    const cells = totalling.regrouped(cellOf, sets.length * headings.length);
    const corners = totalling.regrouped(setOf, sets.length);
    return sets.map((_, set) => {
      run.chargeEntries(headings.length);
      const totals = headings.map(
        (name, at) => [name, cells.finish(set * headings.length + at)[0]] as const,
      );
      return new Map(totals).set(this.layout.totalName!, corners.finish(set)[0]);
    });
  }

  /** The total of nothing is worked out only for a row that `hasGaps`, since it may raise a note. */
  #rowWith(keys: readonly unknown[], hasGaps: boolean): object {
    const { run, layout, summary } = this;
    const names = this.#names;
    const ofNothing = (): unknown => summary.totalling.ofNothing()[0];
    if (!this.#blank || (hasGaps && !this.#hasEmpty)) {
      this.#hasEmpty = hasGaps;
      const empty = hasGaps ? ofNothing() : null;
      const row = rowOf(run, names, Array<unknown>(names.length).fill(empty));
      this.#blank = { row, isAlike: !isReference(empty) && layout.isPure };
    }
    run.charge(STEPS_PER_COPIED_CELL * names.length);
    const row = { ...this.#blank.row };
    if (hasGaps && !this.#blank.isAlike) {
      for (const name of names.slice(keys.length)) setOwn(row, name, ofNothing());
    }
    layout.keyNames.forEach((name, key) => setOwn(row, name, keys[key]));
    return row;
  }
}
