import { isObject } from '@mangler/core';
import { RULES, type OptionRule } from '@mangler/core/internal';

/** What a column of a table holds. */
export type ColumnType = 'text' | 'number' | 'boolean';

/** What is settled about a table. Whatever is left out is worked out from its first rows. */
export interface TableOptions {
  /** The line of the header, counted from 1, or 0 when there is none. */
  readonly headerLine?: number | undefined;
  /** The decimal mark, or `'text'` to keep every cell as it is written. */
  readonly numbers?: 'point' | 'comma' | 'text' | undefined;
  /** What comes first in a date such as `3/5/2024`, or `'text'` to keep dates as they are written. */
  readonly dates?: 'day-first' | 'month-first' | 'text' | undefined;
  /** What to do with a row that has too few cells. */
  readonly shortRows?: 'fill' | 'skip' | undefined;
  /** What to do with the first rows below the header, which may hold units or a second header. */
  readonly subheader?: 'keep' | 'skip' | undefined;
  /** What to do with rows that look like totals, remarks or a second table. */
  readonly footer?: 'keep' | 'skip' | undefined;
  /** What to do with a row that has no value in any cell. Defaults to `'skip'`. */
  readonly emptyRows?: 'keep' | 'skip' | undefined;
  /** The types of columns, by name, or by `'*'` for all others. A cell that does not fit is an error. */
  readonly types?: Readonly<Record<string, ColumnType>> | undefined;
  /** How many rows settle the layout and the types. Defaults to 20,000. */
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
    subheader: RULES.oneOf('keep', 'skip'),
    footer: RULES.oneOf('keep', 'skip'),
    emptyRows: RULES.oneOf('keep', 'skip'),
    types: ['an object that gives each column "text", "number" or "boolean"', isTypes],
    sample: sampleRule,
  };
}
