/** The most that a sheet holds. */
export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;

/** A rectangle of cells, with its edges. Rows are counted from 1, and columns from 0. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const WHOLE_SHEET: Area = { top: 1, left: 0, bottom: Infinity, right: Infinity };

/** The column of `B` or `B3`. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0, code; (code = reference.charCodeAt(at)) > 64; at++)
    column = column * 26 + (code & 31);
  return column - 1;
}

export function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** Reads `B3:F40`, `$B$3`, `B:F`, `B3:F` or `3:40`. */
export function areaOf(text: string): Area | undefined {
  const corners = text.replaceAll('$', '').split(':');
  const [from, to = from] = corners.map((one) => /^(?=.)([A-Z]{0,3})([1-9]\d*)?$/i.exec(one));
  if (!from || !to || corners.length > 2) return undefined;
  if (from === to && !(from[1] && from[2])) return undefined;
  const rows = [Number(from[2] ?? 1), Number(to[2] ?? Infinity)];
  const columns = [from[1] ? columnOf(from[1]) : 0, to[1] ? columnOf(to[1]) : Infinity];
  const [left, right] = [Math.min(...columns), Math.max(...columns)];
  if (left >= MOST_COLUMNS) return undefined;
  return { top: Math.min(...rows), left, bottom: Math.max(...rows), right };
}

/** Splits `'Q1 plan'!B3:F40` into its sheet and its cells. */
export function splitReference(text: string): [sheet: string | undefined, cells: string] {
  const mark = text.lastIndexOf('!');
  if (mark < 0) return [undefined, text];
  const sheet = text.slice(0, mark);
  return [/^'(.*)'$/.exec(sheet)?.[1]!.replaceAll("''", "'") ?? sheet, text.slice(mark + 1)];
}
