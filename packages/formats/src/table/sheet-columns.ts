import { isMissing } from './cell-kinds.js';
import type { TableOptions } from './options.js';
import type { ColumnPlan } from './plan.js';
import type { CellKind, Row } from './rows.js';

/** The rows of a sheet with only the text that an option asks to have read as numbers or dates. */
export function textsOf(
  rows: readonly Row[],
  columns: readonly ColumnPlan[],
  { dates = 'text' }: TableOptions,
): Row[] {
  const isRead = columns.map(({ given }) => (given ? given !== 'text' : dates !== 'text'));
  if (!isRead.includes(true)) return [];
  return rows.map(({ cells, kinds, line }) => ({
    line,
    cells: cells.map((cell, at) => (isRead[at] && kinds?.[at]?.type === 'text' ? cell : '')),
  }));
}

function mostCommon<Key>(counts: ReadonlyMap<Key, number>): Key | undefined {
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** How many values of each type a column has, and how many numbers of each kind. */
function countKinds(
  rows: readonly Row[],
  index: number,
): [types: Map<NonNullable<ColumnPlan['type']>, number>, numbers: Map<CellKind, number>] {
  const counts = new Map<CellKind, number>();
  for (const { cells, kinds } of rows) {
    const kind = kinds?.[index];
    if (kind && (kind.type !== 'text' || !isMissing(cells[index]!)))
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  const types = new Map<NonNullable<ColumnPlan['type']>, number>();
  for (const [{ type }, count] of counts)
    if (type !== 'error' && type !== 'unsaved') types.set(type, (types.get(type) ?? 0) + count);
  return [types, new Map([...counts].filter(([{ type }]) => type === 'number'))];
}

/** The type of at least half of the values. Text is a column's type only if nothing else is in it. */
function typeOf(types: ReadonlyMap<ColumnPlan['type'], number>): ColumnPlan['type'] {
  const values = [...types.values()].reduce((sum, count) => sum + count, 0);
  const isIt = ([type, count]: [ColumnPlan['type'], number]): boolean =>
    type === 'text' ? count === values : count * 2 >= values;
  return [...types].find(isIt)?.[0];
}

/** The plan of a column whose cells have their own types. `read` is its plan from `textsOf` alone. */
export function settleSheetColumn(
  named: ColumnPlan,
  read: ColumnPlan,
  rows: readonly Row[],
): ColumnPlan {
  if (named.type === 'text') return named;
  if (read.type === 'date') return { ...read, readsText: true };
  const [types, numbers] = countKinds(rows, named.index);
  const type = named.given ?? typeOf(types);
  const usual = type === 'number' ? mostCommon(numbers) : undefined;
  const format = usual?.format;
  if (named.given) return { ...read, readsText: true, format };
  return { ...named, type, mark: 'point', format, unit: usual?.isPercent ? '%' : undefined };
}
