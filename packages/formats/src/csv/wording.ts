import { describe } from '@mangler/core/internal';
import type { ColumnType } from './options.js';

/** A cell, for a message. */
export interface Cell {
  readonly text: string;
  readonly line: number;
}

/** `1 row`, `2 rows`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `"007" on line 3`. */
export function cellAt({ text, line }: Cell): string {
  return `${describe(text)} on line ${line}`;
}

/** The option that gives a column a type. A backtick in its name would end the option early. */
export function typeOption(column: string, type: ColumnType): string {
  return `\`types: {${describe(column).replaceAll('`', '\\u0060')}:"${type}"}\``;
}
