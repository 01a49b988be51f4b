import type { Chart, Viewable } from '@mangler/core';
import { gridOf, suggestedChart } from '@mangler/core/internal';

/**
 * Gives the chart that the author asked for. With no `chart` step, it is of the totals, by the date or
 * period if there is one, and split by the other key; with no totals, of the numbers. It gives
 * `undefined` if no column has labels or none has numbers.
 *
 * @example
 * pickChart({ rows: [{ shop: 'North', sales: 12 }] }); // { kind: 'bar', x: 'shop', y: ['sales'] }
 */
export function pickChart(result: Viewable): Chart | undefined {
  const grid = gridOf(result);
  return grid.view.chart ?? suggestedChart(grid);
}
