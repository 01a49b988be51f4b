import type { Field } from '@mangler/core';
import type { Grid } from '@mangler/core/internal';
import { spellerFor } from './speller.js';

/** A column as a table shows it. */
export interface Column {
  readonly name: string;
  /** Numbers stand to the right. */
  readonly isNumeric: boolean;
  /** Whether it totals other columns. */
  readonly isTotal: boolean;
  readonly valueIn: (row: unknown) => unknown;
  readonly textIn: (row: unknown) => string;
}

/** Totals in cents line up only if `1,635.3` gets its last zero. */
function withCents(field: Field, { rows, cell }: Grid): Field {
  if (!field.total || field.format || field.type !== 'number') return field;
  let hasCents = false;
  for (const row of rows) {
    const value = cell(row, field.name);
    if (typeof value !== 'number' || value !== value) continue;
    if (+value.toFixed(2) !== value) return field;
    hasCents ||= +value.toFixed(1) !== value;
  }
  return hasCents ? { ...field, format: '#,##0.00' } : field;
}

export function columnsOf(grid: Grid): Column[] {
  const { fields, view, cell } = grid;
  return fields.map((field) => {
    const { name, type } = field;
    const spell = spellerFor(withCents(field, grid), view);
    return {
      name,
      isNumeric: type === 'number',
      isTotal: view.totalColumns.includes(name),
      valueIn: (row) => cell(row, name),
      textIn: (row) => spell(cell(row, name)),
    };
  });
}
