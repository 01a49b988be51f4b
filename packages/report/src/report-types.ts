import type { Field, Note, RecordStream, View } from '@mangler/core';
import type { ReportOptions } from './options.js';

/** What a run of a report gives. */
export interface ReportResult<Row = unknown> {
  readonly rows: Row[];
  /** The names of the rows' fields, in the order that the author expects. */
  readonly columns: string[];
  /** The type and format of each of the columns. */
  readonly fields: Field[];
  /** How the result should look. */
  readonly view: View;
  /** What looks wrong, for the script's author. */
  readonly notes: Note[];
}

/** A variable of a script, for building a form. It has no more than the script declares. */
export interface ReportVariable {
  readonly name: string;
  /** The words after the name, or else the name. */
  readonly label: string;
  /** What a value is converted to. A date becomes the text of its day, as `2024-03-01`. */
  readonly type?: 'number' | 'date' | 'text' | 'boolean' | 'choice';
  readonly choices?: readonly (string | number | boolean)[];
  /** The value when it is left blank. For a date, `'today()'` is the day of each run. */
  readonly default?: string | number | boolean;
  /** Whether it may be left blank, and is then `null`. */
  readonly optional?: boolean;
}

/** A report, ready to be run any number of times. The caller may name its `Row`, unchecked. */
export interface Report<Row = unknown> {
  /**
   * The script's variables, once each and in order.
   *
   * @example
   * compileReport('limit({{n How many}})').variables; // [{ name: 'n', label: 'How many' }]
   */
  readonly variables: readonly ReportVariable[];
  /**
   * The names of the tables that the script uses, once each and in order.
   *
   * @example
   * compileReport('join("shops", $.shop)').tables; // ['shops']
   */
  readonly tables: readonly string[];
  /**
   * The top-level fields that the script reads, to narrow a query, or `undefined` if it uses whole
   * records. With the option `fields`, it has only declared names; without, any that the author wrote.
   *
   * @example
   * compileReport('pick($.paid) select($.customer.name)').reads; // ['customer', 'paid']
   */
  readonly reads: readonly string[] | undefined;
  /**
   * Runs the report on the records of an array or other iterable.
   *
   * @example
   * compileReport('pick($ > {{least}})').run([1, 5, 9], { least: 4 }).rows; // [5, 9]
   */
  readonly run: (
    records: Iterable<unknown>,
    variables?: object | null,
    options?: ReportOptions,
  ) => ReportResult<Row>;
  /**
   * Runs the report on records as they arrive. The source is read only as fast as rows are taken,
   * and closed when the script, or the caller, needs no more of it.
   *
   * @example
   * await compileReport('select($ * 2)').stream([1, 2]).toArray(); // [2, 4]
   */
  readonly stream: (
    source: Iterable<unknown> | AsyncIterable<unknown>,
    variables?: object | null,
    options?: ReportOptions,
  ) => RecordStream<Row>;
}
