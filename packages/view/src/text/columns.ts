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

export function columnsOf({ fields, view, cell }: Grid): Column[] {
  return fields.map((field) => {
    const { name, type } = field;
    const spell = spellerFor(field, view);
    return {
      name,
      isNumeric: type === 'number',
      isTotal: view.totalColumns.includes(name),
      valueIn: (row) => cell(row, name),
      textIn: (row) => spell(cell(row, name)),
    };
  });
}
