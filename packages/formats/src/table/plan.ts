import type { DecimalMark, Schema } from '@mangler/core/internal';
import type { DateOrder } from './dates.js';
import type { MarkEvidence } from './decimal-marks.js';
import type { Choice, ColumnType, TableSettings } from './options.js';
import type { Remark } from './remarks.js';
import type { Row } from './rows.js';
import type { Cell } from './wording.js';

// Everything here is plain data, so that another thread can read a part of the table by it.

/** A column whose numbers may show a row to be a total. */
export interface Counted {
  readonly index: number;
  readonly mark: DecimalMark;
}

/** What tells the rows of data from the others. Columns are given by their place in a row. */
export interface Layout {
  /** The header, or without one the first row. */
  readonly model: Row;
  /** How many cells a row must have. It may lack those at the end that have no name. */
  readonly needed: number;
  /** The length of every row, where they are all alike. */
  readonly evenLength: number | undefined;
  /** What to offer for a row that is too long, and whose last cell in quotes ends in a backslash. */
  readonly backslash: Choice | undefined;
  /** The columns that mostly hold numbers or dates. */
  readonly figures: readonly number[];
  readonly counted: readonly Counted[];
  /** The columns in which a word for "total" is looked for. */
  readonly labels: readonly number[];
}

/** How the cells of one column become values. What the sample did not show is left open. */
export interface ColumnPlan {
  readonly name: string;
  /** Its place in a row. */
  readonly index: number;
  /** Whether it has neither a name nor a value, and so is no field. */
  readonly isUnused: boolean;
  /** The name of a sheet that lacks it, where several are read as one. */
  readonly absentFrom?: string | undefined;
  /** The type that an option gives it. */
  readonly given?: ColumnType | undefined;
  readonly type?: ColumnType | 'date' | undefined;
  readonly mark?: DecimalMark | undefined;
  /** Whether an option or one of its own cells gave the mark. */
  readonly isMarkSure?: boolean;
  /** A currency, or `'%'`. */
  readonly unit?: string | undefined;
  readonly format?: string | undefined;
  readonly order?: DateOrder | undefined;
  /** Whether it is text that needs no converting to be ISO dates. */
  readonly isIso?: boolean;
  /** Whether its first cells seldom repeat. */
  readonly isVaried?: boolean;
  /** Whether an option has a sheet's text in it read as that of CSV is. */
  readonly readsText?: boolean;
  /** A mark of nothing that was read as text, since there was no value yet. */
  readonly earlyMark?: Cell | undefined;
  /** A number that can be read in two ways. Whoever wants the column is asked about it. */
  readonly doubt?: Cell | undefined;
  /** What whoever wants the column is told. */
  readonly remarks: readonly Remark[];
}

/** What the columns of a file show for each other. */
export interface Evidence extends MarkEvidence {
  readonly order: DateOrder | undefined;
}

/** All that the sample settled. */
export interface TablePlan {
  readonly settings: TableSettings;
  readonly layout: Layout;
  readonly evidence: Evidence;
  readonly columns: readonly ColumnPlan[];
  /** Whether the sample had rows that might have been totals. */
  readonly hasSuspects: boolean;
  /** Whether the sample was the whole table. */
  readonly isWhole: boolean;
}

export function schemaOf({ columns, isWhole }: TablePlan): Schema {
  const used = columns.filter(({ isUnused }) => !isUnused);
  return {
    fields: used.map(({ name, type, isIso, format, absentFrom }) => ({
      name,
      ...(type && { type: isIso ? 'date' : type }),
      ...(format && { format }),
      ...(absentFrom && { absentFrom }),
    })),
    // A column with no name becomes a field with its first value.
    isClosed: isWhole || used.length === columns.length,
  };
}
