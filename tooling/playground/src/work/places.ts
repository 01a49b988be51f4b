import { collect, shape, type ShapeRow } from '@mangler/mangler';
import type { Place } from '../draft.js';
import { preview } from './preview.js';

/** More different names than this, in the objects of a list, are data and not columns. */
const MAX_COLUMNS = 2000;

/** Objects that have less than this share of each other's names are kept by name, and have no fields. */
const LEAST_FILLED = 0.25;

/** A row of the shape, as the page shows it. */
export interface PlaceRow extends Place {
  readonly count: number;
  readonly types: string;
  readonly example: string;
}

function countNames(data: unknown, filter: string): number {
  const names = new Set<unknown>();
  collect(data, filter, (_, at) => void names.add(at.key()), { wholeArrays: true });
  return names.size;
}

/** A box of one line would drop a line break, so a name with one goes in quotes. */
function onOneLine(filter: string): string {
  return filter.replace(
    /(?:\.|(?<=^\^))([^.[\]\r\n]*[\r\n][^.[\]]*)/g,
    (_, name: string) => `[${JSON.stringify(name)}]`,
  );
}

function toPlaceRow(row: ShapeRow): PlaceRow {
  return {
    filter: onOneLine(row.filter),
    // The row counts an array once, and so must its filter.
    wholeArrays: 'array' in row.types,
    count: row.count,
    types: Object.keys(row.types).join(' | '),
    example: 'example' in row ? preview(row.example, 60) : '',
  };
}

/** The shape of the data, with a row for each field of a wide record, or of a wide object in one. */
export function placesIn(data: unknown, columns: readonly string[] | undefined): PlaceRow[] {
  let maxKeys = columns?.length;
  // One wide object may lie inside another.
  for (let rows = shape(data, { maxKeys }); ; rows = shape(data, { maxKeys })) {
    const counts = new Map(rows.map(({ filter, count }) => [filter, count]));
    const widths = rows.flatMap(({ filter, count }) => {
      if (!/\[\].*\.\?$/.test(filter)) return [];
      const width = countNames(data, filter);
      const isFull = count >= LEAST_FILLED * width * counts.get(filter.slice(0, -2))!;
      const isNew = width > (maxKeys ?? 0) && width <= MAX_COLUMNS;
      return isNew && (isFull || filter.endsWith('[].?')) ? width : [];
    });
    if (widths.length === 0) return rows.map(toPlaceRow);
    maxKeys = Math.max(...widths);
  }
}
