import { axisX, axisY, gridX, rect, ruleX, ruleY, text } from '@observablehq/plot';
import { isNumber } from '../text/speller.js';
import type { Theme } from '../theme.js';
import { tipOf, type Figure } from './figure.js';
import { widest, widthOf, wrapped } from './fit-text.js';
import { HEIGHT, labelAxis, leftOf, MARGIN, tickStyle, upwardAxis, type Layout } from './layout.js';
import { valueAxis } from './value-axis.js';

/** Of bars that lie on their side. */
const MOST_LABELS = 40;
const MOST_BARS = 96;
/** Of an upright bar, in pixels. */
const THINNEST = 1.5;
const THICKEST = 72;
/** About what the ticks and the margins take of the width. */
const BESIDE = 100;

/** A bar, along an axis on which the label at a position has the room from there to the next. */
interface Bar {
  readonly series: number;
  readonly at: number;
  readonly start: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

function lanesOf({ kind, series }: Figure): number {
  return kind === 'stacked' ? 1 : series.length;
}

/** `share` is how much of a label's room its bars fill. Stacks grow both ways from zero. */
function barsOf(figure: Figure, positions: readonly number[], share: number): Bar[] {
  const isStacked = figure.kind === 'stacked';
  const thickness = share / lanesOf(figure);
  return positions.flatMap((at) => {
    const reached = { up: 0, down: 0 };
    return figure.series.flatMap(({ values }, series) => {
      const value = values[at]!;
      if (value === null) return [];
      const way = value < 0 ? 'down' : 'up';
      const from = isStacked ? reached[way] : 0;
      const start = at + (1 - share) / 2 + (isStacked ? 0 : series * thickness);
      return { series, at, start, end: start + thickness, from, to: (reached[way] = from + value) };
    });
  });
}

function extentOf(bars: readonly Bar[]): number[] {
  return [0, ...bars.map(({ to }) => to)];
}

function paint(
  figure: Figure,
  theme: Theme,
): { fill: (bar: Bar) => string; title: (bar: Bar) => string } {
  return {
    fill: ({ series }) => theme.series(series),
    title: ({ series, at }) => tipOf(figure, series, at),
  };
}

/** The bars that can have their value at their end: in a stack, it would be taken for the sum. */
function labelled(figure: Figure, bars: readonly Bar[]): readonly Bar[] {
  return figure.kind === 'stacked' && figure.series.length > 1 ? [] : bars;
}

function middleOf({ start, end }: Bar): number {
  return (start + end) / 2;
}

function upright(figure: Figure, width: number, theme: Theme): Layout {
  const { labels } = figure;
  const most = Math.max(1, Math.floor(((width - BESIDE) * 0.8) / (lanesOf(figure) * THINNEST)));
  const positions = [...labels.keys()].slice(-most);
  const extent = extentOf(barsOf(figure, positions, 1));
  const axis = valueAxis(figure, extent, 5);
  const left = leftOf(axis);
  const room = (width - left - MARGIN) / positions.length;
  const share = Math.min(0.78, (THICKEST * lanesOf(figure)) / room);
  const bars = barsOf(figure, positions, share);
  const valueOf = ({ series, at }: Bar): string => figure.valueAt(series, at);
  const fits =
    widest(bars.map(valueOf)) + 2 < (lanesOf(figure) > 1 ? (room * share) / lanesOf(figure) : room);
  const valued = fits ? labelled(figure, bars) : [];
  const under = labelAxis(figure, positions, (at) => at + 0.5, room, theme);
  const above = { x: middleOf, y: 'to', text: valueOf, fill: theme.text };
  return {
    height: HEIGHT,
    left,
    right: MARGIN,
    bottom: under.bottom,
    scales: {
      x: { domain: [positions[0]!, labels.length] },
      y: {
        domain: axis.domain,
        insetTop: 10,
        insetBottom: valued.some(({ to }) => to < 0) ? 16 : 0,
      },
    },
    marks: [
      upwardAxis(axis, theme),
      under.mark,
      rect(bars, { x1: 'start', x2: 'end', y1: 'from', y2: 'to', ...paint(figure, theme) }),
      ruleY([0], { stroke: theme.muted }),
      text(
        valued.filter(({ to }) => to >= 0),
        { ...above, dy: -9 },
      ),
      text(
        valued.filter(({ to }) => to < 0),
        { ...above, dy: 10 },
      ),
    ],
    notes: labels.length > most ? [`Showing the last ${most} of ${labels.length} labels.`] : [],
  };
}

/** On their side, bars have room for long labels, also on a phone. */
function sideways(figure: Figure, width: number, theme: Theme): Layout {
  const { labels } = figure;
  const lanes = lanesOf(figure);
  const most = Math.min(MOST_LABELS, Math.floor(MOST_BARS / lanes));
  const positions = [...labels.keys()].slice(0, most);
  const lines = positions.map((at) => wrapped(figure.labelAt(at), width * 0.33, 2));
  const room = Math.max(
    lanes > 1 ? lanes * 14 + 14 : 28,
    ...lines.map(({ length }) => length * 15 + 6),
  );
  const bars = barsOf(figure, positions, lanes > 1 ? 1 - 14 / room : 20 / room);
  const valued = labelled(figure, bars);
  const valueOf = ({ series, at }: Bar): string => figure.valueAt(series, at);
  const left = MARGIN + widest(lines.flat()) + 8;
  const spare = valued.length > 0 ? widest(valued.map(valueOf)) + 6 : 0;
  const tickWidth = widest(valueAxis(figure, extentOf(bars), 5).texts);
  const right = MARGIN + Math.max(spare, tickWidth / 2);
  const steps = Math.max(
    1,
    Math.min(6, Math.floor((width - left - right) / (tickWidth * 1.3 + 24))),
  );
  const axis = valueAxis(figure, extentOf(bars), steps);
  return {
    height: positions.length * room,
    left,
    right,
    bottom: 28,
    isSideways: true,
    scales: { x: { domain: axis.domain }, y: { domain: [positions.length, 0] } },
    marks: [
      // A grid would run through the values, which make it needless.
      gridX(valued.length > 0 ? [] : axis.ticks, { stroke: theme.line, strokeOpacity: 1 }),
      axisX(axis.ticks, { ...tickStyle(theme), text: axis.texts }),
      axisY(
        positions.map((at) => at + 0.5),
        {
          ...tickStyle(theme),
          fill: theme.text,
          lineHeight: 1.2,
          text: lines.map((one) => one.join('\n')),
        },
      ),
      rect(bars, {
        y1: 'start',
        y2: 'end',
        x1: 'from',
        x2: 'to',
        insetBottom: lanes > 1 ? 1 : 0,
        ...paint(figure, theme),
      }),
      ruleX([0], { stroke: theme.muted }),
      // A negative bar has its value across the zero line, where no label is in the way.
      text(valued, {
        x: ({ to }: Bar) => Math.max(0, to),
        y: middleOf,
        text: valueOf,
        textAnchor: 'start',
        dx: 5,
        fill: theme.text,
      }),
    ],
    notes: labels.length > most ? [`Showing the first ${most} of ${labels.length} labels.`] : [],
  };
}

/** Bars stand along time and numbers, and where that keeps a chart of several series low. */
function standsUpright(figure: Figure, width: number): boolean {
  const { scale, labels, labelAt } = figure;
  if (scale === 'time') return true;
  const [room, lanes] = [(width - BESIDE) / labels.length, lanesOf(figure)];
  if (room < lanes * 6) return false;
  if (labels.every(isNumber)) return labels.every((_, at) => widthOf(labelAt(at)) + 12 <= room);
  const isWhole = (_: unknown, at: number): boolean =>
    !wrapped(labelAt(at), room - 10, 3)
      .at(-1)!
      .includes('…');
  return lanes > 2 && room >= 74 && labels.every(isWhole);
}

export function layOutBars(figure: Figure, width: number, theme: Theme): Layout {
  return (standsUpright(figure, width) ? upright : sideways)(figure, width, theme);
}
