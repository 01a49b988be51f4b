import { namesOf, type Row } from './grid.js';

/** A table may always have this many columns. */
const FEW_COLUMNS = 64;
/** With more, at least one cell in this many has a value. */
const MOST_SPARSE = 16;

/** Rows that stand under one header. */
export interface Section {
  readonly rows: readonly Row[];
  readonly names: readonly string[];
}

function isDense(columns: number, rows: number, cells: number): boolean {
  return columns <= FEW_COLUMNS || columns * rows <= cells * MOST_SPARSE;
}

/**
 * Divides rows so that empty cells never make a table much larger than its data, as they would where
 * each record has a name of its own. Rows stay under the `known` columns as long as those suit them.
 */
export function sectionsOf(rows: readonly Row[], known: readonly string[]): Section[] {
  const all = namesOf(rows, known);
  const size = rows.reduce((sum, row) => sum + row.size, 0);
  if (rows.length === 0 || isDense(all.length, rows.length, size)) return [{ rows, names: all }];

  const order = new Map(all.map((name, at) => [name, at]));
  const groups: Row[][] = [[]];
  let [names, cells] = [new Set<string>(), 0];
  for (const row of rows) {
    const added = [...row.keys()].filter((name) => !names.has(name)).length;
    if (!isDense(names.size + added, groups.at(-1)!.length + 1, cells + row.size)) {
      groups.push([]);
      [names, cells] = [new Set(), 0];
    }
    groups.at(-1)!.push(row);
    for (const name of row.keys()) names.add(name);
    cells += row.size;
  }
  return groups.map((group) => ({
    rows: group,
    names: namesOf(group, []).sort((one, other) => order.get(one)! - order.get(other)!),
  }));
}
