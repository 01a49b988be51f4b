/** A formula as plain data, with its variables filled in. What has no form here is `'other'`. */
export type Term =
  | { readonly type: 'field'; readonly path: readonly string[] }
  | { readonly type: 'value'; readonly value: unknown }
  /** An operator, `includes` with what it searches first, or `year`, `yearMonth` or `date`. */
  | { readonly type: 'operation'; readonly name: string; readonly operands: readonly Term[] }
  | { readonly type: 'other' };

/** What a `summarize` or `count()` needs of each group. */
export interface Summary {
  readonly keys: readonly Term[];
  readonly totals: readonly { readonly name: string; readonly value: Term | undefined }[];
}

/** What a database needs to know of one run of a report. */
export interface Description {
  readonly steps: readonly string[];
  /** The conditions of the first steps, as far as those are `pick`s that judge each record alone. */
  readonly picks: readonly Term[];
  /** Set if the step after those picks is `summarize` or `count()`. */
  readonly summary: Summary | undefined;
  /** The fields that are read from the records, unless whole records are needed. */
  readonly fields: readonly string[] | undefined;
  /** Whether the run may end before its last record. */
  readonly stopsEarly: boolean;
  readonly timeZone: string;
  readonly locale: string | undefined;
}

/** Records with one key, totalled elsewhere. Groups whose keys a report finds equal are joined. */
export interface Group {
  readonly keys: readonly unknown[];
  readonly size: number;
  /** For each total, how many values it took, and their sum, or the least or greatest of them. */
  readonly totals: readonly { readonly count: number; readonly value: unknown }[];
}
