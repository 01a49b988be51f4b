import { checkBody } from './csv-body.js';
import { findHeader } from './csv-header.js';
import { dropMargins } from './csv-margins.js';
import { nameColumns } from './csv-names.js';
import { isFilled, splitRows } from './csv-rows.js';
import { findSeparator } from './csv-separator.js';
import { surveyColumn } from './csv-survey.js';
import { chooseType, provenMark, type Context } from './csv-types.js';
import { setKey } from './json-parser.js';
import { ReadError, type Reading, type ReadOptions } from './reading.js';

/** Excel's way for a file to name its separator. Saving again pads and quotes the line. */
const SEP_LINE = /^"?sep=([^\n"])"?[,;\t ]*(?=\n|$)/i;

/**
 * Reads a table as an array of objects, one for each row. An empty cell is `null`.
 *
 * @throws ReadError with the line, the cause and the ways to settle it.
 */
export function readCsv(source: string, options: ReadOptions): Reading {
  const notes: string[] = [];
  const [sepLine = '', declared] = SEP_LINE.exec(source) ?? [];
  // Its line feed stays, so that lines are numbered as in the user's editor.
  const text = source.slice(sepLine.length);
  const separator = options.separator ?? declared ?? findSeparator(text);
  const { rows, fault } = splitRows(text, separator);
  if (fault) throw fault;
  if (!rows[0] || /^[\s,;|]*$/.test(text)) throw new ReadError('Every cell is empty.');

  const headerIndex = findHeader(rows, options.headerLine, notes);
  const model = rows[headerIndex] ?? rows[0];
  const below = dropMargins(rows[headerIndex], rows.slice(headerIndex + 1), options, notes);
  const body = checkBody(model, below, options, notes);
  if (body.length === 0) throw new ReadError('this header has no rows below it.', model.line);
  const header = headerIndex < 0 ? model.cells.map((_, at) => `column${at + 1}`) : model.cells;
  const surveyed = nameColumns(header, body, notes).map((column) => ({
    ...column,
    survey: surveyColumn(body, column.index),
  }));

  const context: Context = {
    numbers: options.numbers,
    separator,
    marks: new Set(surveyed.flatMap(({ survey }) => provenMark(survey) ?? [])),
    trims: model.cells.some((cell) => cell !== cell.trim()),
    notes,
  };
  const columns = surveyed.map(({ name, index, survey }) => ({
    name,
    index,
    convert: chooseType(name, survey, context),
  }));
  const data = body.map(({ cells }) => {
    const record: Record<string, unknown> = {};
    for (const { name, index, convert } of columns) {
      const cell = cells[index] ?? '';
      setKey(record, name, isFilled(cell) ? convert(cell) : null);
    }
    return record;
  });
  return { format: 'csv', data, notes, header: columns.map(({ name }) => name) };
}
