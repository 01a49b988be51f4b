import { booleanOf, isAmount, isFigure, isMissing, isValue } from './cell-kinds.js';
import { cellsAt, countFilled, hasGap, isComment, isFilled, usualWidth, type Row } from './rows.js';

/** Whether a row has a word where the rows below have only numbers. */
export function hasWordOverNumbers(row: Row, below: readonly Row[], header?: Row): boolean {
  return row.cells.some((cell, column) => {
    const isWord = isFilled(cell) && !isMissing(cell.trim()) && !/^#|^-?inf|\s\d/i.test(cell);
    if (!isWord || booleanOf(cell) !== undefined || cell === header?.cells[column]) return false;
    const cells = cellsAt(below, column).filter((other) => !isMissing(other));
    return cells.length > 0 && !isAmount(cell) && cells.every(isAmount);
  });
}

/** A preamble is seldom longer than this. */
const LONGEST_PREAMBLE = 30;

/** The rows that follow a blank line and look like a header, as below a bank's account details. */
export function laterHeaders(header: Row, body: readonly Row[]): Row[] {
  return body.slice(0, LONGEST_PREAMBLE).filter((row, at) => {
    const { cells } = row;
    const below = body.slice(at + 1);
    // Right below a header of names, it is asked about as a second header.
    if (at === 0 && !header.cells.some(isValue)) return false;
    if (!hasGap(body[at - 1] ?? header, row) || !below[0] || hasGap(row, below[0])) return false;
    if (countFilled(cells) < 2 || cells.some(isFigure)) return false;
    if (cells.every((cell, column) => cell === header.cells[column])) return false;
    if (countFilled(cells) > header.cells.length && cells.length === below[0].cells.length)
      return true;
    return cells.some((cell, column) => {
      const under = cellsAt(below, column);
      const isName = isFilled(cell) && !isMissing(cell.trim());
      return isName && under.filter(isFigure).length * 2 > under.length;
    });
  });
}

/** A row of names below lines of a setting and its value, with no blank line to set it off. */
export function headerBelowSettings(header: Row, body: readonly Row[]): Row | undefined {
  const above = [header];
  for (const [at, row] of body.slice(0, LONGEST_PREAMBLE).entries()) {
    const { cells } = above.at(-1)!;
    if (countFilled(cells) > 3 || !isFilled(cells[0]!) || isFigure(cells[0]!)) return undefined;
    const names = countFilled(row.cells);
    if (at > 0 && names > 1 && !row.cells.some(isFigure)) {
      const below = body.slice(at + 1);
      const holdsFigures = (column: number): boolean =>
        below.length > 1 && below.every((other) => isFigure(other.cells[column] ?? ''));
      const isWider = above.every((other) => countFilled(other.cells) < names);
      const isTable = isWider && below[0]?.cells.length === row.cells.length;
      if (holdsFigures(0) || (isTable && row.cells.some((_, column) => holdsFigures(column))))
        return row;
    }
    above.push(row);
  }
  return undefined;
}

function isLoneTitle({ cells }: Row): boolean {
  // `,total` is no title: pandas heads a series so.
  return (
    isComment(cells[0]!) ||
    (countFilled(cells) === 1 && (cells.length !== 2 || isFilled(cells[0]!)))
  );
}

/** Whether a row of several cells is too unlike the table to be its header. */
function isUnlike({ cells, isProse = false }: Row, header: Row): boolean {
  const [filled, names] = [countFilled(cells), countFilled(header.cells)];
  if (filled * 2 <= names) return true;
  if (cells.length < header.cells.length && filled < names) return true;
  return cells.length !== header.cells.length && isProse && !header.isProse;
}

/** The index of the first row that is no title. */
export function passTitles(rows: readonly Row[]): number {
  const firstThatIsNot = (isTitle: (row: Row) => boolean): number =>
    Math.max(
      0,
      rows.findIndex((row) => !isTitle(row)),
    );
  const start = firstThatIsNot(({ cells }) => isComment(cells[0]!));
  const table = rows.slice(start);
  const widest = table.reduce((most, { cells }) => Math.max(most, countFilled(cells)), 0);
  if (widest < 2) return start;
  const first = firstThatIsNot(isLoneTitle);

  const width = usualWidth(table);
  const isFull = ({ cells }: Row): boolean =>
    cells.length === width && countFilled(cells) * 2 > Math.min(widest, width);
  const full = rows.findIndex((row, index) => index >= first && isFull(row));
  const [above, header, next] = [rows[full - 1], rows[full], rows[full + 1]];
  if (full <= first || !above || !header || !next || header.cells.some(isValue)) return first;
  // Lines such as `Exported:,Monday` are titles too, if a blank line sets them off from the table.
  if (hasGap(above, header) && !hasGap(header, next)) return full;
  const areTitles = rows
    .slice(first, full)
    .every((row) => isLoneTitle(row) || isUnlike(row, header));
  return areTitles && hasWordOverNumbers(header, rows.slice(full + 1)) ? full : first;
}
