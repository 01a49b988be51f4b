import { getOwn } from '../containers/properties.js';
import { wrongKind } from '../errors/describe.js';
import { isArray } from '../values/kinds.js';
import { hasColumns, SeenTypes } from './seen-types.js';
import type { Field, View, Viewable } from './view-types.js';

/** Rows with a field for each of their columns, and all of a view. */
export interface Grid {
  readonly rows: readonly unknown[];
  readonly fields: readonly Field[];
  readonly view: View;
  readonly cell: (row: unknown, name: string) => unknown;
}

/** Completes what is known of some rows. Those that are no records go under `value`, as in CSV. */
export function gridOf(result: Viewable): Grid {
  const { rows, columns = [], fields = [], view: given } = (result as Viewable | undefined) ?? {};
  if (!isArray(rows)) {
    throw wrongKind('The result', "a report's result, or an object with a list of rows", result);
  }
  const view = { totalRows: [], totalColumns: [], ...given };
  const known = new Map(fields.map((field) => [field.name, field]));
  const names = new Set([...columns, ...known.keys()]);
  const isNamed = names.size > 0;
  const seen = new SeenTypes();
  seen.see(rows, view.totalRows);
  for (const row of rows) {
    if (!hasColumns(row)) {
      if (row !== null && row !== undefined) names.add('value');
      seen.add('value', row);
    } else if (!isNamed) for (const name of Object.keys(row)) names.add(name);
  }
  return {
    rows,
    view,
    fields: Array.from(names, (name) => {
      const field = known.get(name);
      return field && field.type !== 'any'
        ? field
        : { ...field, name, type: seen.of(name) ?? 'any' };
    }),
    cell: (row, name) => (hasColumns(row) ? getOwn(row, name) : name === 'value' ? row : undefined),
  };
}
