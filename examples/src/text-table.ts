type Cell = string | number | null | undefined;

/** Control characters in data would otherwise act on the terminal. */
function show(cell: Cell): string {
  if (typeof cell === 'number') return cell.toLocaleString('en-US', { maximumFractionDigits: 2 });
  return (cell ?? '-').replace(
    /\p{Cc}/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Rows as aligned text under a header, with numbers to the right. */
export function textTable(header: string[], rows: Cell[][]): string {
  const columns = header.map((title, at) => ({
    width: rows.reduce((most, row) => Math.max(most, show(row[at]).length), title.length),
    numeric: rows.some((row) => typeof row[at] === 'number'),
  }));
  const line = (cells: Cell[]): string =>
    columns
      .map(({ width, numeric }, at) => show(cells[at])[numeric ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd();
  return [header, columns.map(({ width }) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
