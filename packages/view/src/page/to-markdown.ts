import type { Viewable } from '@mangler/core';
import { gridOf } from '@mangler/core/internal';
import { columnsOf } from '../text/columns.js';
import { escapeMarkdown } from '../text/escape.js';
import { checkSize } from './size.js';
import { noteText } from './note-text.js';

/** A wider cell pushes the rest of its own line aside, and widens no other. */
const WIDEST = 40;

function tableOf(result: Viewable): string {
  const grid = gridOf(result);
  checkSize(grid.rows.length, grid.fields.length);
  if (grid.fields.length === 0) return 'No rows.';
  const totalRows = new Set(grid.view.totalRows);
  const columns = columnsOf(grid).map(({ name, isNumeric, isTotal, textIn }) => {
    const cells = grid.rows.map((row, at) => {
      const text = escapeMarkdown(textIn(row)).trim();
      return text && (isTotal || totalRows.has(at)) ? `**${text}**` : text;
    });
    const head = escapeMarkdown(name);
    const width = Math.min(
      WIDEST,
      cells.reduce((most, { length }) => Math.max(most, length), Math.max(3, head.length)),
    );
    const rule = isNumeric ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width);
    return [head, rule, ...cells].map((text) =>
      isNumeric ? text.padStart(width) : text.padEnd(width),
    );
  });
  return columns[0]!
    .map((_, at) => `| ${columns.map((cells) => cells[at]).join(' | ')} |`)
    .join('\n');
}

/**
 * Writes a result as Markdown: its title, its table in its formats, and its notes. Total rows are bold.
 *
 * @throws ManglerError `'limit'` past two million cells.
 * @example
 * await toMarkdown({ rows: [{ shop: 'North', sales: 12 }] }); // '| shop  | sales |\n| ----- | ----: |\n| North |    12 |\n'
 */
// eslint-disable-next-line @typescript-eslint/require-await -- a promise, as the other writers give
export async function toMarkdown(result: Viewable): Promise<string> {
  const table = tableOf(result);
  const { view: { title } = {}, notes = [] } = result;
  const parts = [
    ...(title ? [`# ${escapeMarkdown(title)}`] : []),
    table,
    ...notes.map(noteText).map((message) => `Note: ${escapeMarkdown(message)}`),
  ];
  return `${parts.join('\n\n')}\n`;
}
