import { isArray } from '@mangler/core';
import { describe, RULES, type OptionRule } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { csvRules, type CsvOptions } from './csv/options.js';
import type { ReadFormat } from './format-reader.js';
import type { Format } from './format.js';
import { canRead, ownRules } from './is-format.js';
import { NOTE_CODES, type NoteCode } from './notes.js';
import { isNames } from './write/options.js';

/** The options that every way of reading takes. */
export interface ReadOptions extends CsvOptions {
  /** The file's name, for messages. Its extension is a hint at the format. */
  readonly name?: string;
  /**
   * By default the name's extension decides, though a `.csv` that plainly starts as JSON is JSON. Otherwise
   * text that starts with `{`, `[` or a comment is JSON, even if it is broken; lines that are each a JSON
   * value are JSON Lines; JSON below other text, in the first 50 lines, is an error; and all else is CSV.
   *
   * Unless this or the name says `'jsonl'`, a second value can change what the first means: an array, a
   * search by `at`, or lines of only strings and numbers. Nothing is then given until a second value begins
   * or a million characters have gone by, and a second value after that is an error.
   */
  readonly format?: ReadFormat | Format;
  /** More formats that the file may be in. Its name or its first bytes tell. */
  readonly formats?: readonly Format[];
  /** Workbooks: a sheet's name, a list of names, or `'*'` for all visible sheets as one table. */
  readonly sheet?: string | readonly string[];
  /** Workbooks: cells such as `'B3:F40'`, all from `'B3'` on, or the name of a table or a range. */
  readonly range?: string;
  /** XML: elements that are lists, beside those that repeat in the sample. */
  readonly lists?: Filter;
  /**
   * A label that `TextDecoder` knows. Defaults to `'utf-8'`. Bytes that are not text in it, or a zero
   * character, are an error with their line, whose `choices` are other encodings.
   */
  readonly encoding?: string;
  /** JSON: what a whole number that is no safe integer becomes. Defaults to `'bigint'`, with a note. */
  readonly bigIntegers?: 'bigint' | 'text';
  /** For CSV, and for what the format or name says is JSON Lines. Defaults to `'error'`. */
  readonly badLines?: 'error' | 'skip';
  /** The most characters that a record may have. Defaults to 256 million. */
  readonly maxRecordLength?: number;
  /**
   * Makes errors of all notes, or of those with these codes. `true` also refuses a repeated key.
   *
   * - `'no-match'`: `at` matched nothing.
   * - `'wrapped'`: the only record holds an array of objects, for which the note gives the `at`.
   * - `'precision'`: a whole number became a BigInt, or a decimal was rounded.
   * - `'bad-lines'`: lines were left out.
   * - `'layout'`: a title, an empty row or the like was left out, or a column got a new name.
   * - `'numbers'`: a decimal comma, groups that could have been decimals, or marks that became `null`.
   * - `'kept-as-text'`: why a column that is mostly numbers is text.
   * - `'total-row'`: a row that may be a total was kept.
   */
  readonly strict?: boolean | readonly NoteCode[];
}

/** With the rules of the formats among `options`. */
export function readRules(options?: unknown): Readonly<Record<string, OptionRule>> {
  const [builtIn, isBuiltIn] = RULES.oneOf('json', 'jsonl', 'csv');
  return {
    ...ownRules(options),
    name: RULES.string,
    format: [`${builtIn}, or a Format`, (value) => isBuiltIn(value) || canRead(value)],
    formats: ['a list of Formats', (value) => isArray(value) && value.every(canRead)],
    sheet: ['a name, or a list of names', (value) => typeof value === 'string' || isNames(value)],
    range: RULES.string,
    encoding: RULES.string,
    ...csvRules(),
    bigIntegers: RULES.oneOf('bigint', 'text'),
    badLines: RULES.oneOf('error', 'skip'),
    maxRecordLength: RULES.count,
    strict: [
      `true, false or a list of the note codes ${NOTE_CODES.map(describe).join(', ')}`,
      (value) =>
        typeof value === 'boolean' ||
        (isArray(value) && value.every((code) => NOTE_CODES.includes(code as NoteCode))),
    ],
  };
}
