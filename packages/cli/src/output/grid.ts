import { isObject } from '@mangler/core';
import { jsonText } from '@mangler/formats/internal';
import { visible } from '../terminal/escape.js';

/** A value as a table or chart shows it. */
export interface Cell {
  readonly text: string;
  /** Its value, if it is a number. */
  readonly number?: number;
}

/** The cells that a record has, by name. */
export type Row = ReadonlyMap<string, Cell>;

/** Makes the cell of a value in the column of a name. */
export type CellMaker = (value: unknown, most: number, name: string) => Cell;

export const EMPTY: Cell = { text: '' };

export function isFlat(record: unknown): boolean {
  if (!isObject(record)) return false;
  const values = Object.values(record);
  return values.length > 0 && !values.some((value) => isObject(value) || Array.isArray(value));
}

/** Of a text, no more than `most` characters are kept. */
export function cellOf(value: unknown, most: number): Cell {
  if (value === null || value === undefined) return EMPTY;
  if (typeof value === 'number' || typeof value === 'bigint') {
    return { text: String(value), number: Number(value) };
  }
  const text = typeof value === 'string' ? value : jsonText(value);
  return { text: visible(text.length > most ? `${text.slice(0, most)}…` : text) };
}

/** A record that is no object goes under `value`, as in CSV. */
export function rowOf(record: unknown, most: number, cellFor: CellMaker = cellOf): Row {
  const entries = Object.entries(isObject(record) ? record : { value: record });
  return new Map(entries.map(([name, value]) => [name, cellFor(value, most, name)]));
}

/** The names of some rows' cells, with the `known` ones first. */
export function namesOf(rows: readonly Row[], known: Iterable<string>): string[] {
  const names = new Set(known);
  for (const row of rows) for (const name of row.keys()) names.add(name);
  return [...names];
}
