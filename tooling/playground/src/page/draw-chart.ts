import { barX, dot, lineY, plot, ruleX, ruleY, text } from '@observablehq/plot';
import type { ChartData, Point } from '../work/chart-data.js';
import { axisFor, fitted, FONT_SIZE, widthOf } from './chart-axis.js';

const STYLE = { fontFamily: 'inherit', fontSize: `${FONT_SIZE}px`, background: 'none' };

/** The names of the two columns, and the width that there is to draw in. */
export interface Frame {
  readonly x: string;
  readonly y: string;
  readonly width: number;
}

export function colourOf({ series }: Pick<Point, 'series'>): string {
  return `var(--series-${series})`;
}

/** Short for large numbers, which would crowd an axis; precise enough that ticks differ. */
function brief(value: number, digits = 6): string {
  const notation = Math.abs(value) >= 10_000 ? 'compact' : 'standard';
  return value.toLocaleString('en-US', { notation, maximumSignificantDigits: digits });
}

function titleOf({ labels, series }: ChartData, point: Point): string {
  const names = [labels[point.x], series[point.series]].filter((name) => name !== undefined);
  return names.length > 0 ? `${names.join(', ')}: ${point.y}` : String(point.y);
}

/** Bars lie on their side, where their labels stay readable on a phone. */
export function drawBars(data: ChartData, { x, y, width }: Frame): Element {
  const shown = data.labels.map((label) => fitted(label, width * 0.36));
  // Each bar has a slot, and when the chart is split an empty slot follows the bars of a label.
  const isSplit = data.series.length > 1;
  const points = [...data.points].sort((a, b) => a.x - b.x || a.series - b.series);
  const slotOf = (point: Point, at: number): number => at + (isSplit ? point.x : 0);
  const slots = Array.from(
    { length: points.length + (isSplit ? shown.length - 1 : 0) },
    (_, at) => at,
  );
  const labelAt = new Map(
    points.flatMap((point, at) =>
      point.x === points[at - 1]?.x ? [] : [[slotOf(point, at), shown[point.x]]],
    ),
  );
  return plot({
    width,
    height: slots.length * (isSplit ? 16 : 26) + 50,
    marginLeft: Math.max(...shown.map(widthOf)) + 16,
    marginRight: 56,
    marginTop: 4,
    marginBottom: 42,
    style: STYLE,
    ariaLabel: `Bar chart of ${y} by ${x}`,
    color: { type: 'identity' },
    x: {
      label: fitted(y, width / 2),
      grid: true,
      ticks: width / 130,
      tickFormat: (tick: number) => brief(tick),
    },
    y: {
      type: 'band',
      domain: slots,
      label: null,
      tickSize: 0,
      padding: isSplit ? 0.1 : 0.22,
      ticks: [...labelAt.keys()],
      tickFormat: (slot: number) => labelAt.get(slot),
    },
    marks: [
      barX(points, {
        x: 'y',
        y: slotOf,
        fill: colourOf,
        rx: 2,
        title: (point: Point) => titleOf(data, point),
      }),
      text(points, {
        x: (point: Point) => Math.max(0, point.y),
        y: slotOf,
        text: (point: Point) => brief(point.y, 4),
        textAnchor: 'start',
        dx: 5,
      }),
      ruleX([0]),
    ],
  });
}

export function drawLine(data: ChartData, { x, y, width }: Frame): Element {
  const { points, scale } = data;
  const axis = axisFor(data, width);
  const channels = {
    x: (point: Point) => (scale === 'time' ? new Date(point.x) : point.x),
    y: 'y',
  };
  const title = (point: Point): string => titleOf(data, point);
  return plot({
    ...axis,
    width,
    height: 330 + axis.marginBottom,
    marginTop: 28,
    style: STYLE,
    ariaLabel: `Line chart of ${y} by ${x}`,
    color: { type: 'identity' },
    x: { label: fitted(x, width / 2), ...axis.x },
    y: { label: fitted(y, width / 2), grid: true, tickFormat: (tick: number) => brief(tick) },
    marks: [
      ruleY([0]),
      lineY(points, { ...channels, z: 'series', stroke: colourOf, strokeWidth: 2 }),
      points.length <= 100 ? dot(points, { ...channels, fill: colourOf, title }) : null,
    ],
  });
}
