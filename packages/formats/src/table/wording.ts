import { describe } from '@mangler/core/internal';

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

/** `"a", "b"`, with no more than 20 names. */
export function listed(names: readonly string[]): string {
  return names.slice(0, 20).map(describe).join(', ') + (names.length > 20 ? ', …' : '');
}
