import { RULES, type OptionRule } from '@mangler/core/internal';
import { tableRules, type TableOptions, type TableSettings } from '../table/options.js';

/**
 * What is settled about a CSV file. Whatever is left out is worked out from the file.
 *
 * Any mixture of line ends is read, and becomes `\n` inside cells. A byte-order mark that starts a row is
 * dropped, as is a Markdown fence. A row that is too long, and a quote that is not closed, are errors.
 */
export interface CsvOptions extends TableOptions {
  /** The character between cells, or `'none'` for a single column. A `sep=` line counts, and two that fit equally ask. */
  readonly separator?: string | undefined;
  /**
   * How a quote is written inside a quoted cell, or `'none'` if quotes are ordinary characters. Defaults to
   * `'double'`; in a file with tabs whose sample has a broken quote, to `'none'`.
   */
  readonly quotes?: 'double' | 'backslash' | 'none' | undefined;
}

/** The options, and what the reader is told beside them. */
export interface CsvSettings extends CsvOptions, TableSettings {
  readonly maxRecordLength: number;
}

export function isSeparator(value: unknown): boolean {
  return typeof value === 'string' && /^[^\0\r\n"\uFEFF]$/.test(value);
}

export function csvRules(): Readonly<Record<keyof CsvOptions, OptionRule>> {
  return {
    separator: [
      'one character other than a quote or a line end, or "none"',
      (value) => value === 'none' || isSeparator(value),
    ],
    quotes: RULES.oneOf('double', 'backslash', 'none'),
    ...tableRules(),
  };
}
