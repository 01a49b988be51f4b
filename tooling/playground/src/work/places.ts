import { collect, shape, type ShapeRow } from '@mangler/mangler';
import type { Place } from '../draft.js';
import { preview } from './preview.js';

/** More different names than this, in the objects of a list, are data and not columns. */
const MAX_COLUMNS = 2000;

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

/** The shape of the data, with a row for each column of a wide table. */
export function placesIn(data: unknown, columns: readonly string[] | undefined): PlaceRow[] {
  if (columns) return shape(data, { maxKeys: columns.length }).map(toPlaceRow);
  const rows = shape(data);
  const widths = rows
    .filter(({ filter }) => filter.endsWith('[].?'))
    .map(({ filter }) => countNames(data, filter))
    .filter((width) => width <= MAX_COLUMNS);
  return (widths.length > 0 ? shape(data, { maxKeys: Math.max(...widths) }) : rows).map(toPlaceRow);
}
