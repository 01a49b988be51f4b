import type { FieldPath } from '@mangler/core/internal';
import type { Node, PathRead, Place } from '@mangler/expr/internal';
import type { Call } from '@mangler/script/internal';
import type { Cursor } from '../batches/cursor.js';
import type { Slice } from '../batches/slice.js';
import type { Formula } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import type { KeyList } from '../schema/key-list.js';
import type { Lookout } from '../schema/lookout.js';
import type { NameChecks } from '../schema/name-checks.js';
import type { RowSchema } from '../schema/row-schema.js';
import type { GroupedRows } from './grouped-rows.js';

/** A use of `table(…)` in a formula, with the paths that are read from it. */
export interface ListedTable {
  readonly name: string;
  readonly place: Place;
  readonly paths: readonly PathRead[];
}

/** What every step of a plan has, beside its own arguments. It is plain data. */
export interface StepNode {
  readonly name: string;
  readonly place: Place;
  /** Whether its rows can be larger, written out, than the records that it was given. */
  readonly builds?: boolean;
  /** Set where no step may follow. */
  readonly isFinal?: boolean;
  /** The table that it joins. */
  readonly table?: string;
  readonly listed?: readonly ListedTable[];
  /** Set if it keeps only the first records, or those of each group, so a `sort` need hold no more. */
  readonly first?: { readonly count: Formula; readonly by: Formula | undefined };
  /** If it gives a row for each group: the name and formula of each key. */
  readonly keyEntries?: readonly { readonly name: Formula; readonly formula: Formula }[];
  /** Set on a `totals` of the groups of the step at an index. */
  readonly rollsUp?: { readonly from: number; readonly word: Formula | undefined };
  /** The same, on each step from that one on, whose rows must then stay known. */
  readonly rolledUp?: StepNode['rollsUp'];
}

/** What a step needs of the records that reach it. */
export interface Reads {
  /** The paths that its formulas read. Their names are checked. */
  readonly paths: readonly PathRead[];
  /** What it looks at beside those. The empty path is the whole record. */
  readonly also?: readonly FieldPath[];
  /** Whether the records' fields go on to the next step, but for those that it `makes`. */
  readonly handsOn?: boolean;
  readonly makes?: readonly string[];
}

/** A step's place in one run. */
export interface Site {
  readonly run: ReportRun;
  readonly names: NameChecks;
  readonly input: RowSchema;
  /** Where its own rows go by. */
  readonly output: Lookout;
  /** For a step that finds values inside its records: where those go by. */
  readonly inner: Lookout;
  readonly cursor: Cursor;
  readonly next: StepNode | undefined;
  /** The operator of the step at an index, once the run has started. */
  readonly operatorAt: (at: number) => Operator;
  /** Whether the records can hold nothing of the host's that a copy would lose. */
  readonly canSpill: () => boolean;
  /** The keys that the step's schema waits to learn from the values of some nodes. */
  readonly learnt: Map<Node, KeyList>;
}

/** A step at work. Each batch that it gives is of bounded size, and is used before it makes the next. */
export interface Operator<State = unknown> {
  push(batch: Slice): Iterable<Slice>;
  /** Gives the rows that had to wait for the last record. */
  readonly finish?: () => Iterable<Slice>;
  /** All that it knows of its records so far, for another run's `merge`. */
  partial?(this: void): State;
  /** Takes in records that came after all so far. */
  merge?(this: void, state: State): void;
  /** For each of its totals, the kinds of value that it has met and would refuse to mix. */
  readonly kinds?: () => string[][];
  /** The groups behind its rows, if it has `keyEntries`. */
  readonly grouped?: () => GroupedRows;
  /** The record that it made a row of, if its rows are `rolledUp` and are not its records. */
  readonly sourceOf?: (row: object) => object;
  /** Set once no further input can change its output. */
  readonly isDone?: boolean;
  /** Whether much of its work comes at the end, when a stream's records are gone. */
  readonly holds?: boolean;
  /** Whether a record may become any number of rows. */
  readonly fansOut?: boolean;
  /** Whether each record gives the same rows whatever came before, so that parts can be done apart. */
  readonly isRowWise?: boolean;
  /** Whether it leaves records out. */
  readonly drops?: boolean;
  /** Whether it holds something for each group, though it gives its rows as they come. */
  readonly grows?: boolean;
}

/** All that there is to one step of the language. `Own` is what it makes of its arguments. */
export interface StepKind<Own extends object = object> {
  /** A call to show to an author. */
  readonly usage: string;
  /** What it does, in a line. */
  readonly help: string;
  /** Set if it only says how the result looks. Such steps come last, and change no row. */
  readonly isView?: boolean;
  /** Checks its arguments. `trial` is a run that never starts, to bind formulas to. */
  parse(
    call: Call<Node>,
    trial: ReportRun,
    before: readonly StepNode[],
  ): Own & Omit<StepNode, 'name' | 'place'>;
  reads(node: Own & StepNode, run: ReportRun): Reads;
  /** Without it, the rows are some of the records as they came. */
  schema?(node: Own & StepNode, site: Site): RowSchema;
  start(node: Own & StepNode, site: Site): Operator;
}

/** What some formulas read, of those that were given. */
export function pathsOf(...formulas: readonly (Formula | undefined)[]): PathRead[] {
  return formulas.flatMap((formula) => formula?.reads ?? []);
}
