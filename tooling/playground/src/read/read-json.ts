import { counted } from '../wording.js';
import { JsonParser, ParseError } from './json-parser.js';
import { lineAt } from './lines.js';
import { ReadError, type Reading } from './reading.js';

function explain(text: string, error: ParseError, recordStart?: number): ReadError {
  const line = lineAt(text, error.offset);
  const column = error.offset - text.slice(0, error.offset).lastIndexOf('\n');
  // A record that was cut short is only noticed on the line after it.
  const first = recordStart === undefined ? line : lineAt(text, recordStart);
  const record = first < line ? `, in the record that starts on line ${first}` : '';
  return new ReadError(`${error.message} (column ${column}${record}).`, line);
}

function noteOn(text: string, offsets: readonly number[], outcome: string): string[] {
  if (offsets[0] === undefined) return [];
  const count = counted(offsets.length, 'number');
  return [`${outcome}: ${count}, the first on line ${lineAt(text, offsets[0])}.`];
}

function isListOfRecords(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'object' && item !== null);
}

/**
 * Reads one JSON value, or several that each start on a new line. `format` is what the file is
 * known to be; JSON Lines gives an array even for one record.
 *
 * @throws ReadError with the line and the cause.
 */
export function readJson(text: string, format?: 'json' | 'jsonl'): Reading {
  const parser = new JsonParser(text);
  const values: unknown[] = [];
  let start = 0;
  try {
    while (parser.peek() !== undefined) {
      start = parser.at;
      values.push(parser.value());
      const end = parser.at;
      if (parser.peek() === undefined) break;
      if (format === 'json') throw parser.unexpected('the end of the file');
      if (!text.slice(end, parser.at).includes('\n'))
        throw parser.unexpected('the end of the line');
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw explain(text, error, format === 'jsonl' || values.length > 0 ? start : undefined);
  }
  const notes = [
    ...noteOn(text, parser.inexact.text, 'Kept as text, so as to lose no digits'),
    ...noteOn(text, parser.inexact.rounded, 'Rounded to about 17 digits'),
  ];
  // An array of records that was saved under the wrong extension is not one long record.
  const isLines = values.length > 1 || (format === 'jsonl' && !isListOfRecords(values[0]));
  return isLines
    ? { format: 'jsonl', data: values, notes }
    : { format: 'json', data: values[0], notes };
}
