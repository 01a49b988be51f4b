import { barX, dot, lineY, plot, ruleX, ruleY, text } from '@observablehq/plot';
import { shorten } from '../wording.js';
import type { ChartData, Point } from '../work/chart-data.js';

const CHARACTER_WIDTH = 6.8;
const STYLE = { fontFamily: 'inherit', fontSize: '12px', background: 'none' };

/** The names of the two columns, and the width that there is to draw in. */
export interface Frame {
  readonly x: string;
  readonly y: string;
  readonly width: number;
}

/** Short for large numbers, which would crowd an axis; precise enough that ticks differ. */
function brief(value: number, digits = 6): string {
  const notation = Math.abs(value) >= 10_000 ? 'compact' : 'standard';
  return value.toLocaleString('en-US', { notation, maximumSignificantDigits: digits });
}

/** Bars lie on their side, where their labels stay readable on a phone. */
export function drawBars({ points, labels }: ChartData, { x, y, width }: Frame): Element {
  const room = Math.floor((width * 0.36) / CHARACTER_WIDTH);
  const shown = labels.map((label) => shorten(label, room));
  return plot({
    width,
    height: points.length * 26 + 50,
    marginLeft: Math.max(...shown.map(({ length }) => length)) * CHARACTER_WIDTH + 22,
    marginRight: 52,
    marginTop: 4,
    marginBottom: 42,
    style: STYLE,
    ariaLabel: `Bar chart of ${y} by ${x}`,
    x: { label: y, grid: true, ticks: width / 130, tickFormat: (tick: number) => brief(tick) },
    y: {
      type: 'band',
      label: null,
      tickSize: 0,
      padding: 0.22,
      tickFormat: (at: number) => shown[at],
    },
    marks: [
      barX(points, {
        x: 'y',
        y: 'x',
        fill: 'var(--accent)',
        rx: 2,
        title: (point: Point) => `${labels[point.x]}: ${point.y}`,
      }),
      text(points, {
        x: (point: Point) => Math.max(0, point.y),
        y: 'x',
        text: (point: Point) => brief(point.y, 4),
        textAnchor: 'start',
        dx: 5,
      }),
      ruleX([0]),
    ],
  });
}

export function drawLine({ points, labels, scale }: ChartData, { x, y, width }: Frame): Element {
  const axes = {
    label: {
      type: 'point',
      tickRotate: -40,
      tickFormat: (at: number) => shorten(labels[at] ?? '', 14),
    },
    // No digit groups, which would make a year of 2,024.
    number: { type: 'linear', ticks: width / 110, tickFormat: (tick: number) => String(tick) },
    time: { type: 'utc', ticks: width / 110 },
  } as const;
  const channels = {
    x: (point: Point) => (scale === 'time' ? new Date(point.x) : point.x),
    y: 'y',
  };
  const title = (point: Point): string => String(point.y);
  return plot({
    width,
    height: 380,
    marginLeft: 60,
    marginTop: 28,
    marginBottom: scale === 'label' ? 90 : 48,
    style: STYLE,
    ariaLabel: `Line chart of ${y} by ${x}`,
    x: { label: x, ...axes[scale] },
    y: { label: y, grid: true, tickFormat: (tick: number) => brief(tick) },
    marks: [
      ruleY([0]),
      lineY(points, { ...channels, stroke: 'var(--accent)', strokeWidth: 2 }),
      points.length <= 100 ? dot(points, { ...channels, fill: 'var(--accent)', title }) : null,
    ],
  });
}
