import type { Note } from '@mangler/core';
import { checkOptions } from '@mangler/core/internal';
import { closeIfRefused } from './close-if-refused.js';
import { inputError } from './input-error.js';
import { readRules, type ReadOptions } from './read-options.js';
import { Reading } from './reading.js';
import { EveryRecord } from './select/every-record.js';
import { Results } from './select/results.js';
import type { ReadSource } from './text/chunks.js';

/** What `readValue` gives. */
export interface ReadValueResult<Value = unknown> {
  /** The document. For CSV and JSON Lines it is the array of records. */
  value: Value;
  /** `'json'`, `'jsonl'`, `'csv'`, or the name of a `Format`. */
  format: string;
  notes: Note[];
  /** For CSV: the names of the columns, in the file's order. */
  columns?: string[];
}

/**
 * Reads a whole file as one value. The value's type is the caller's word.
 *
 * @throws ManglerError `'syntax'` for malformed, ambiguous or empty input; `'limit'` for a record
 * that is too long or too deep.
 * @example
 * await readValue('{"a":1}\n{"a":2}\n'); // { value: [{ a: 1 }, { a: 2 }], format: 'jsonl', notes: [] }
 */
export async function readValue<Value = unknown>(
  source: ReadSource,
  options?: ReadOptions,
): Promise<ReadValueResult<Value>> {
  const checked = closeIfRefused(source, () =>
    checkOptions('readValue', options, readRules(options)),
  );
  const results = new Results();
  const reading = new Reading('readValue', source, checked);
  const { format, isList, columns } = await reading.finish(new EveryRecord(results));
  const records = results.takeBatch();
  if (!isList && records.length === 0) {
    const place = { line: 1, column: 1 };
    throw reading.named(inputError('syntax', 'The input is empty, so it has no value', place));
  }
  return {
    value: (isList ? records : records[0]) as Value,
    format,
    notes: reading.notes.list(),
    ...(columns && { columns: [...columns] }),
  };
}
