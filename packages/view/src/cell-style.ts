import type { Column } from './text/columns.js';
import type { Theme } from './theme.js';

/** A cell carries its own style, since mail drops style sheets and a page's policy may forbid them. */
export function cellStyle(
  { isNumeric, isTotal }: Pick<Column, 'isNumeric' | 'isTotal'>,
  row: 'head' | 'body' | 'total',
  theme: Theme,
): string {
  const rule = row === 'head' ? theme.muted : theme.line;
  return [
    `padding:4px 12px;border-bottom:1px solid ${rule};text-align:${isNumeric ? 'right' : 'left'}`,
    ...(row !== 'body' || isTotal ? [`font-weight:bold;background:${theme.shade}`] : []),
  ].join(';');
}
