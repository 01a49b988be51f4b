import { isObject } from '@mangler/core';
import { RULES, type OptionRule } from '@mangler/core/internal';

/** What a column of a CSV file holds. */
export type ColumnType = 'text' | 'number' | 'boolean';

/** What is settled about a CSV file. Whatever is left out is worked out from the file. */
export interface CsvOptions {
  /** The character between cells, or `'none'` for a single column. */
  readonly separator?: string | undefined;
  /** The line of the header, counted from 1, or 0 when there is none. */
  readonly headerLine?: number | undefined;
  /** The decimal mark, or `'text'` to keep every cell as it is written. */
  readonly numbers?: 'point' | 'comma' | 'text' | undefined;
  /** What to do with a row that has too few cells. */
  readonly shortRows?: 'fill' | 'skip' | undefined;
  /** What to do with the first row below the header, which may hold units or a second header. */
  readonly subheader?: 'keep' | 'skip' | undefined;
  /** What to do with last rows that look like totals or remarks. */
  readonly footer?: 'keep' | 'skip' | undefined;
  /** How a quote is written inside a quoted cell, or `'none'` if quotes are ordinary characters. */
  readonly quotes?: 'double' | 'backslash' | 'none' | undefined;
  /** What to do with a row that has no value in any cell. Defaults to `'skip'`. */
  readonly emptyRows?: 'keep' | 'skip' | undefined;
  /** The types of columns, by name. A cell that does not fit is an error. */
  readonly types?: Readonly<Record<string, ColumnType>> | undefined;
  /** How many rows settle the layout and the types. Defaults to 20,000. */
  readonly sample?: number | undefined;
}

/** The options, and what the reader is told beside them. */
export interface CsvSettings extends CsvOptions {
  readonly badLines?: 'error' | 'skip' | undefined;
  readonly maxRecordLength: number;
  /** Whether the format or the name said that the file is CSV. */
  readonly isNamed: boolean;
}

/** One way to settle a file that can be read in several. */
export interface Choice {
  readonly label: string;
  readonly options: CsvOptions;
}

export function isSeparator(value: unknown): boolean {
  return typeof value === 'string' && /^[^\0\r\n"\uFEFF]$/.test(value);
}

function isTypes(value: unknown): boolean {
  const types: unknown[] = ['text', 'number', 'boolean'];
  return isObject(value) && Object.values(value).every((type) => types.includes(type));
}

export const sampleRule: OptionRule = [
  'a whole number, 1 or more, or Infinity',
  (value) => RULES.count[1](value) && value !== 0,
];

export const csvRules: Readonly<Record<keyof CsvOptions, OptionRule>> = {
  separator: [
    'one character other than a quote or a line end, or "none"',
    (value) => value === 'none' || isSeparator(value),
  ],
  headerLine: [
    'a whole number, 0 or more',
    (value) => Number.isInteger(value) && (value as number) >= 0,
  ],
  numbers: /* @__PURE__ */ RULES.oneOf('point', 'comma', 'text'),
  shortRows: /* @__PURE__ */ RULES.oneOf('fill', 'skip'),
  subheader: /* @__PURE__ */ RULES.oneOf('keep', 'skip'),
  footer: /* @__PURE__ */ RULES.oneOf('keep', 'skip'),
  quotes: /* @__PURE__ */ RULES.oneOf('double', 'backslash', 'none'),
  emptyRows: /* @__PURE__ */ RULES.oneOf('keep', 'skip'),
  types: ['an object that gives each column "text", "number" or "boolean"', isTypes],
  sample: sampleRule,
};
