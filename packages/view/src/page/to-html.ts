import type { Viewable } from '@mangler/core';
import { gridOf, type Grid } from '@mangler/core/internal';
import { cellStyle } from '../cell-style.js';
import { figureForPage } from '../chart/figure.js';
import { columnsOf } from '../text/columns.js';
import { escapeMarkup } from '../text/escape.js';
import { FONT, PLAIN } from '../theme.js';
import { checkSize } from './size.js';
import { svgText } from './svg-text.js';
import { noteText } from './note-text.js';

const CHART_WIDTH = 800;
/** What a sheet of paper has room for, in characters of the table. */
const PAPER = { upright: 85, sideways: 120 };
/** Longer text is wrapped. */
const LONGEST_UNBROKEN = 24;

/** The table, and about how many characters wide it must be. */
function tableOf(grid: Grid): [html: string, width: number] {
  const columns = columnsOf(grid);
  const totalRows = new Set(grid.view.totalRows);
  const widths = columns.map(({ name }) => Math.min(name.length, LONGEST_UNBROKEN));
  const stylesOf = (kind: 'head' | 'body' | 'total'): string[] =>
    columns.map((column) => cellStyle(column, kind, PLAIN));
  const [headStyles, bodyStyles, totalStyles] = [
    stylesOf('head'),
    stylesOf('body'),
    stylesOf('total'),
  ];
  const cell = (tag: 'th' | 'td', style: string, text: string, isWhole: boolean): string =>
    `<${tag}${tag === 'th' ? ' scope="col"' : ''} style="${style}${isWhole ? ';white-space:nowrap' : ''}">${escapeMarkup(text).replace(/\r?\n/g, '<br>')}</${tag}>`;
  const head = columns.map(({ name }, at) =>
    cell('th', headStyles[at]!, name, !name.includes(' ')),
  );
  const rows = grid.rows.map((row, position) => {
    const styles = totalRows.has(position) ? totalStyles : bodyStyles;
    const cells = columns.map(({ textIn, isNumeric }, at) => {
      const text = textIn(row);
      const isWhole = isNumeric || text.length <= LONGEST_UNBROKEN;
      widths[at] = Math.max(widths[at]!, isWhole ? text.length : LONGEST_UNBROKEN);
      return cell(
        'td',
        styles[at]! + (isWhole ? '' : ';min-width:12em;overflow-wrap:anywhere'),
        text,
        isWhole,
      );
    });
    return `<tr>${cells.join('')}</tr>\n`;
  });
  const style = `border-collapse:collapse;font:14px/1.4 ${FONT};font-variant-numeric:tabular-nums;color:${PLAIN.text}`;
  return [
    `<table style="${style}">\n<thead><tr>${head.join('')}</tr></thead>\n<tbody>\n${rows.join('')}</tbody>\n</table>`,
    widths.reduce((sum, width) => sum + width + 3, 0),
  ];
}

/** A table that is wider than the paper would lose its last columns, so it is turned and made smaller. */
function styleFor(tableWidth: number): string {
  const isWide = tableWidth > PAPER.upright;
  const zoom = Math.min(1, PAPER.sideways / tableWidth).toFixed(2);
  return `
body { margin: 0 auto; padding: 32px 16px; max-width: ${CHART_WIDTH}px; font: 14px/1.4 ${FONT}; color: ${PLAIN.text}; background: ${PLAIN.background} }
${isWide ? 'body { max-width: none; margin: 0 16px }' : 'table { min-width: 50% }'}
h1 { margin: 0 0 20px; font-size: 24px; line-height: 1.25; overflow-wrap: anywhere }
svg { display: block; max-width: 100%; height: auto; margin-bottom: 24px }
p { color: ${PLAIN.muted} }
svg, tr { break-inside: avoid }
@page { margin: 15mm${isWide ? '; size: landscape' : ''} }
@media print { body { margin: 0; padding: 0; print-color-adjust: exact } svg { max-height: ${isWide ? 150 : 230}mm } table { zoom: ${zoom} } }
`;
}

/**
 * Writes a result as one page with no script: its title, chart, table and notes. It prints well, and
 * its table keeps its looks when it is pasted into mail. With no `chart` step, it has a chart only if
 * the result has totals that make one.
 *
 * @throws ManglerError if the author's chart has two rows for one place; `'limit'` past two million cells.
 * @example
 * (await toHtml({ rows: [{ shop: '<North>' }] })).includes('&lt;North&gt;'); // true
 */
export async function toHtml(result: Viewable): Promise<string> {
  const grid = gridOf(result);
  checkSize(grid.rows.length, grid.fields.length);
  const { title, locale = 'en' } = grid.view;
  const [table, width] = tableOf(grid);
  const figure = figureForPage(result);
  const body = [
    ...(title ? [`<h1>${escapeMarkup(title)}</h1>`] : []),
    ...(figure ? [await svgText({ ...figure, title: undefined }, CHART_WIDTH)] : []),
    ...(grid.fields.length > 0 ? [table] : []),
    ...(grid.rows.length > 0 ? [] : ['<p>No rows.</p>']),
    ...(result.notes ?? []).map(noteText).map((message) => `<p>Note: ${escapeMarkup(message)}</p>`),
  ];
  // With no initial scale, a phone zooms out to a wide table, and so cuts off no number.
  return `<!doctype html>
<html lang="${escapeMarkup(locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeMarkup(title ?? 'Report')}</title>
<style>${styleFor(width)}</style>
</head>
<body>
${body.join('\n')}
</body>
</html>
`;
}
