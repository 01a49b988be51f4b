// What a total row says in the columns that hold no total.
import { toText } from '@mangler/expr/internal';
import { dateAsText } from '../dates/date-as-text.js';
import type { ReportRun } from '../report-run.js';
import type { Cells } from './grouped-rows.js';

/** A value that a subtotal is for, and the columns that it was made from. */
export interface GroupKey {
  readonly value: unknown;
  readonly columns: readonly string[];
}

/**
 * The labels of the subtotal for some keys, or with none of the grand total. `free` are the columns
 * that may take one. Each key stands in its own, and the word in the first other.
 */
export function labelsFor(
  run: ReportRun,
  keys: readonly GroupKey[],
  word: string,
  free: readonly string[],
): Cells {
  if (free.length === 0) return new Map();
  const parts = new Map<string, unknown[]>();
  let last = free[0]!;
  for (const { value, columns } of keys) {
    run.charge(4 + columns.length * free.length);
    last = columns.find((name) => free.includes(name)) ?? last;
    parts.set(last, [...(parts.get(last) ?? []), value]);
  }
  const own = free.find((name) => !parts.has(name)) ?? last;
  parts.set(own, [...(parts.get(own) ?? []), word]);
  const spell = (value: unknown): string =>
    value === null ? '(missing)' : toText(run, dateAsText(run.calendar, value));
  return new Map(
    [...parts].map(([name, values]) => [
      name,
      values.length === 1 ? values[0] : values.map(spell).join(' '),
    ]),
  );
}
