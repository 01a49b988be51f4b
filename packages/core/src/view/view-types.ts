/** What a column holds. A period is text such as `2024-03`, `2024-Q1` or `2024-W09`. */
export type FieldType = 'number' | 'text' | 'boolean' | 'date' | 'period' | 'any';

/** One column of a result or a stream. It is plain data. */
export interface Field {
  readonly name: string;
  /** Judged by the first 500 rows, so a later value may be of another type. */
  readonly type: FieldType;
  /** Set if a total made it, or arithmetic on one. */
  readonly total?: boolean;
  /** A spreadsheet's format code, from the step `format` or from the file that was read. */
  readonly format?: string;
}

export type ChartKind = 'bar' | 'stacked' | 'line';

/** The chart that an author asked for, by the names of columns. */
export interface Chart {
  readonly kind: ChartKind;
  /** The column of the labels. */
  readonly x: string;
  /** The columns of the values. */
  readonly y: readonly string[];
  /** The column that has a series for each of its values. */
  readonly split?: string;
}

/** How a result should look. It is plain data. */
export interface View {
  readonly title?: string;
  readonly chart?: Chart;
  /** The language in which numbers and dates are written, if one was set. */
  readonly locale?: string;
  /** The zone in which moments are shown, if one was set. */
  readonly timeZone?: string;
  /** The positions of the rows that total others, counted from 0. */
  readonly totalRows: readonly number[];
  /** The names of the columns that total others. */
  readonly totalColumns: readonly string[];
}

/** Rows to be shown: a report's result, or any rows with as much as is known of them. */
export interface Viewable {
  readonly rows: readonly unknown[];
  readonly columns?: readonly string[] | undefined;
  readonly fields?: readonly Field[] | undefined;
  readonly view?: Partial<View> | undefined;
  readonly notes?: readonly { readonly message: string }[] | undefined;
}
