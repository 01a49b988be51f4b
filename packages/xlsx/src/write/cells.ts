import { describe, say } from '@mangler/core/internal';
import { ColumnTree, isNothing, jsonValue, textOf, writeError } from '@mangler/formats/internal';
import { MOST_COLUMNS, MOST_ROWS } from '../references.js';

const LONGEST_CELL = 32_767;
/** A spreadsheet keeps 15 digits. */
const FIRST_INEXACT = 1e15;

export type Value = string | number | boolean | null;

/** Records as the cells of a table. */
export interface Cells {
  readonly names: readonly string[];
  readonly rows: Value[][];
}

function tooMuch(what: string, field?: string): Error {
  return writeError('limit', say`${what}. Write CSV instead`, field === undefined ? {} : { field });
}

export function checkRowCount(count: number): void {
  if (count >= MOST_ROWS) throw tooMuch('a sheet holds only 1,048,575 rows below its header');
}

function checkLength(text: string, field: string, where: string): string {
  if (text.length <= LONGEST_CELL) return text;
  throw tooMuch(
    `a cell holds only 32,767 characters, and ${describe(field)} has ${text.length} in ${where}`,
    field,
  );
}

export function valueOf(given: unknown): Value {
  const value = jsonValue(given);
  if (typeof value === 'boolean') return value;
  if (typeof value === 'bigint' && Math.abs(Number(value)) < FIRST_INEXACT) return Number(value);
  if (typeof value === 'number' && Number.isFinite(value) && !/^-?\d{16,}$/.test(String(value)))
    return value;
  return textOf(value) || null;
}

/** Nested values become columns, as in CSV. `wanted` are exactly the columns, and `known` come first. */
export function cellsOf(
  records: readonly unknown[],
  wanted: readonly string[] | undefined,
  known: readonly string[],
): Cells {
  const tree = new ColumnTree(wanted);
  if (!wanted)
    for (const record of records)
      tree.eachCell(record, (place, value) => void (place.hasValue ||= !isNothing(value)));
  const names = wanted ?? tree.settle(known);
  if (names.length > MOST_COLUMNS)
    throw tooMuch(`a sheet holds only 16,384 columns, and there are ${names.length}`);
  for (const name of names) checkLength(name, name, 'its name');
  const rows = records.map((record, at) => {
    const row = Array<Value>(names.length).fill(null);
    tree.eachCell(record, ({ position, name }, given) => {
      if (position < 0) return;
      const value = valueOf(given);
      row[position] =
        typeof value === 'string' ? checkLength(value, name, `record ${at + 1}`) : value;
    });
    return row;
  });
  return { names, rows };
}
