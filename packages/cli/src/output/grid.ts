import { isObject } from '@mangler/core';
import { visible } from '../terminal/escape.js';
import { jsonLines } from './text-of.js';

/** A value as a table or chart shows it. */
export interface Cell {
  text: string;
  /** Its value, if it is a number. */
  readonly number?: number;
}

/** Records as rows of cells. */
export interface Grid {
  readonly names: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export function isFlat(record: unknown): boolean {
  if (!isObject(record)) return false;
  const values = Object.values(record);
  return values.length > 0 && !values.some((value) => isObject(value) || Array.isArray(value));
}

/**
 * A record that is no object goes under `value`, as in CSV. `known` names come first. Of a text, no
 * more than `most` characters are kept.
 */
export async function gridOf(
  records: readonly unknown[],
  known: readonly string[],
  most: number,
): Promise<Grid> {
  const objects = records.map((record) => (isObject(record) ? record : { value: record }));
  const names = [...new Set([...known, ...objects.flatMap((object) => Object.keys(object))])];
  const shown = (text: string): string =>
    visible(text.length > most ? `${text.slice(0, most)}…` : text);
  const nested = new Map<Cell, unknown>();
  function cellOf(value: unknown): Cell {
    if (typeof value === 'number' || typeof value === 'bigint') {
      return { text: String(value), number: Number(value) };
    }
    if (typeof value === 'string' || typeof value === 'boolean') return { text: shown(`${value}`) };
    const cell = { text: '' };
    if (value !== null && value !== undefined) nested.set(cell, value);
    return cell;
  }
  const rows = objects.map((object: Readonly<Record<string, unknown>>) =>
    names.map((name) => cellOf(Object.hasOwn(object, name) ? object[name] : undefined)),
  );
  const texts = await jsonLines([...nested.values()]);
  [...nested.keys()].forEach((cell, at) => (cell.text = shown(texts[at]!)));
  return { names, rows };
}
