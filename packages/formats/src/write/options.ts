import { isArray } from '@mangler/core';
import { RULES, type OptionRule } from '@mangler/core/internal';
import { isSeparator } from '../csv/options.js';
import { canWrite, ownRules } from '../is-format.js';
import { sampleRule } from '../table/options.js';

/** Options for `writeRecords`. Those of another format than the one written have no effect. */
export interface WriteOptions<Kind = 'jsonl' | 'json' | 'csv' | 'tsv'> {
  /** Defaults to `'jsonl'`, a record on each line. `'json'` is one array. */
  readonly format?: Kind | undefined;
  /** For `'json'`: how many spaces indent a level, or the white space that does. */
  readonly indent?: number | string | undefined;
  /** CSV and workbooks: exactly these columns, in this order. */
  readonly columns?: readonly string[] | undefined;
  /** CSV with no `columns`: how many records of a stream settle the header. Defaults to 20,000. */
  readonly sample?: number | undefined;
  /** CSV: the character between cells. Defaults to a comma, or for `'tsv'` a tab. */
  readonly separator?: string | undefined;
  /** CSV: the decimal mark. Defaults to `'point'`. */
  readonly numbers?: 'point' | 'comma' | undefined;
  /** CSV: whether to start with a byte-order mark, by which Excel knows UTF-8. */
  readonly bom?: boolean | undefined;
  /** CSV: what ends a row. Defaults to `'\n'`. */
  readonly newline?: '\n' | '\r\n' | '\r' | undefined;
  /**
   * CSV: whether text that a spreadsheet would run gets an apostrophe. Defaults to `true`. That is text that
   * starts with a tab, a line end, `=`, `+`, `-` or `@`, also behind white space, at full width, or behind a
   * semicolon or tab inside a cell. Text that only spells a number, an amount or a percentage is left alone.
   * What follows a comma or a line end inside a cell is only quoted, so open a file from an untrusted source
   * with the separator that it was written with.
   */
  readonly escapeFormulas?: boolean | undefined;
  /** YAML: a document for each record, and not one list. By default, if they were read as documents. */
  readonly documents?: boolean | undefined;
}

export function isNames(value: unknown): value is readonly string[] {
  return isArray(value) && value.every((name) => typeof name === 'string');
}

function isIndent(value: unknown): boolean {
  if (typeof value === 'string') return /^[ \t]{0,10}$/.test(value);
  return RULES.count[1](value) && (value as number) <= 10;
}

/** With the rules of the format in `options`. */
export function writeRules(
  options?: unknown,
): Record<Exclude<keyof WriteOptions, 'documents'>, OptionRule> {
  const [builtIn, isBuiltIn] = RULES.oneOf('jsonl', 'json', 'csv', 'tsv');
  return {
    ...ownRules(options),
    format: [`${builtIn}, or a Format that writes`, (value) => isBuiltIn(value) || canWrite(value)],
    indent: ['a whole number from 0 to 10, or as many spaces or tabs', isIndent],
    columns: ['an array of names', isNames],
    sample: sampleRule,
    separator: ['one character other than a quote or a line end', isSeparator],
    numbers: RULES.oneOf('point', 'comma'),
    bom: RULES.boolean,
    newline: RULES.oneOf('\n', '\r\n', '\r'),
    escapeFormulas: RULES.boolean,
  };
}
