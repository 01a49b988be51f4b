import { isObject } from '@mangler/core';
import { RULES, type OptionRule } from '@mangler/core/internal';

/** What a column of a table holds. */
export type ColumnType = 'text' | 'number' | 'boolean';

/**
 * What is settled about a table. Whatever is left out is worked out from its first rows.
 *
 * A column with no name is left out until it has a value; if that comes after the sample, earlier records
 * lack its key. In a single column, a blank line is an empty row.
 */
export interface TableOptions {
  /**
   * The line of the header, counted from 1. With 0 there is none, and the columns are `column1` and so on.
   *
   * By default it is the first row that is no title. A title holds one cell, is far narrower than the
   * table, or starts with `#` and a space. Years, and numbers that count up, are names. It asks about a
   * header of other numbers or dates; about amounts, addresses, URLs or UUIDs above more of them; about a
   * row of names below a blank line or below settings, in the first 30 rows; and about more one-cell
   * lines above the header than rows below it.
   */
  readonly headerLine?: number | undefined;
  /**
   * The decimal mark, or `'text'` to keep every cell as it is written, spaces too.
   *
   * Without it, the first of these rules that applies settles `1.200` and `1,200`:
   *
   * 1. A cell of the column that can be read only one way, such as `1,50`. Between semicolons, what may
   *    be an item number or a month (`1.1`, `10.2024`) does not count.
   * 2. Unless semicolons separate the cells, `$` or `£` in the cell means a point.
   * 3. Such cells of other columns, if they agree. `7.0` does not count, nor between semicolons does a
   *    number with only a point.
   * 4. `1.200` with another currency asks.
   * 5. Where commas separate the cells, it is a point. Between tabs or bars it is one if another column
   *    has `$`, `£` or cells like `1.1`.
   * 6. It asks.
   */
  readonly numbers?: 'point' | 'comma' | 'text' | undefined;
  /**
   * What comes first in a date such as `3/5/2024`, or `'text'` to keep dates as they are written. Years 69
   * to 99 are in the 1900s. A column with a cell that is no real date stays as written.
   */
  readonly dates?: 'day-first' | 'month-first' | 'text' | undefined;
  /** What to do with a row that has too few cells: fill it with `null`, or leave it out. By default it asks. */
  readonly shortRows?: 'fill' | 'skip' | undefined;
  /**
   * What to do with up to five rows of units or names below the header. `'skip'` leaves out at least one.
   * `'join'` makes them part of the names: `2024` over `Q1` and `Q2` gives `2024 Q1` and `2024 Q2`.
   */
  readonly subheader?: 'keep' | 'skip' | 'join' | undefined;
  /**
   * What to do with rows that look like totals, remarks or a second table. By default it asks about:
   *
   * - A row half of whose numbers sum two or more adjacent rows, to 10 or more or to a fraction, if a cell
   *   starts or ends with a word for "total", or its first cell is newly empty and it has no words.
   *   Percentages, and numbers that the next row repeats, do not count.
   * - A last row whose first cell has such a word, that is one cell of words below well-filled rows, or
   *   that sums all the rows above, of which five are not zero.
   * - Below a blank line, words where numbers or dates belong, or one cell of words, with all that follows.
   * - A row that starts with `#` and a space.
   *
   * `'skip'` also leaves out rows with the label of a total, and rows with such a word that sum one row,
   * other totals, only zeros, or nearly their group. By default those are kept, with a `'total-row'` note.
   *
   * Past the sample, only rows above count. The word is then sought in the first column, the first column
   * of words, those in which the sample had it, and a row whose first cell is newly empty. If the sample had
   * nothing like a total, a report checks only the columns that it reads, or else the last of numbers.
   */
  readonly footer?: 'keep' | 'skip' | undefined;
  /** What to do with a row that has no value in any cell. By default it is left out, with a note. */
  readonly emptyRows?: 'keep' | 'skip' | undefined;
  /**
   * The types of columns, by name, or by `'*'` for all others. An unknown name, and a cell that does not
   * fit, are errors. `'number'` also reads leading zeros, and percentages among other numbers.
   *
   * Without it, a column stays text if a cell of the sample is a word, has a leading zero, would lose
   * digits, or looks like a part number (`12E3`), a telephone number or an IP address. Where a formula could
   * not read such text, as with `"6,718"` beside a word, the numbers are read and only the words stay
   * text. A column that was empty in the sample takes its type from its first value.
   */
  readonly types?: Readonly<Record<string, ColumnType>> | undefined;
  /**
   * How many rows settle the layout and the types, or `Infinity`. Defaults to 20,000, or fewer if they come
   * to 16 million characters, with 8 added for each cell. They are held in memory, and no record comes
   * before the last of them. The separator and the header are judged on the first 200.
   */
  readonly sample?: number | undefined;
}

/** The options, and what a table is told beside them. */
export interface TableSettings extends TableOptions {
  readonly badLines?: 'error' | 'skip' | undefined;
  /** Whether the format or the name said that the file is a table. */
  readonly isNamed: boolean;
}

/** One way to settle a file that can be read in several. */
export interface Choice {
  readonly label: string;
  readonly options: object;
}

/** What a table needs to know of how its cells were cut. */
export interface Cutting {
  readonly separator: string;
  /** Whether the separator is a guess, so that the lines may be one column after all. */
  readonly mayBeOneColumn: boolean;
  readonly backslash: Choice | undefined;
  /** The lines that a sheet marks as headers, by a filter or a defined table. */
  readonly headerLines?: readonly number[];
}

function isTypes(value: unknown): boolean {
  const types: unknown[] = ['text', 'number', 'boolean'];
  return isObject(value) && Object.values(value).every((type) => types.includes(type));
}

export const sampleRule: OptionRule = [
  'a whole number, 1 or more, or Infinity',
  (value) => RULES.count[1](value) && value !== 0,
];

export function tableRules(): Readonly<Record<keyof TableOptions, OptionRule>> {
  return {
    headerLine: [
      'a whole number, 0 or more',
      (value) => Number.isInteger(value) && (value as number) >= 0,
    ],
    numbers: RULES.oneOf('point', 'comma', 'text'),
    dates: RULES.oneOf('day-first', 'month-first', 'text'),
    shortRows: RULES.oneOf('fill', 'skip'),
    subheader: RULES.oneOf('keep', 'skip', 'join'),
    footer: RULES.oneOf('keep', 'skip'),
    emptyRows: RULES.oneOf('keep', 'skip'),
    types: ['an object that gives each column "text", "number" or "boolean"', isTypes],
    sample: sampleRule,
  };
}
