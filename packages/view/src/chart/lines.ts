import { momentOf } from '@mangler/core/internal';
import { axisX, dot, line, ruleY, type Markish } from '@observablehq/plot';
import { spellerFor } from '../text/speller.js';
import type { Theme } from '../theme.js';
import { tipOf, type Figure } from './figure.js';
import { widthOf } from './fit-text.js';
import { HEIGHT, labelAxis, leftOf, MARGIN, tickStyle, upwardAxis, type Layout } from './layout.js';
import { roundTicks, valueAxis } from './value-axis.js';

/** For each line. */
const MOST_POINTS = 1500;
/** With more labels, the points are not marked and the ticks are at round places. */
const FEW = 36;

interface Point {
  readonly series: number;
  readonly at: number;
  /** `null` breaks the line. */
  readonly value: number | null;
}

/** Keeps the ends, and of each stretch the lowest and highest point and a break, so that no spike is lost. */
function thinned(points: readonly Point[]): readonly Point[] {
  if (points.length <= MOST_POINTS) return points;
  const stretch = Math.ceil((points.length * 3) / MOST_POINTS);
  const kept = new Set([points[0]!, points.at(-1)!]);
  for (let start = 0; start < points.length; start += stretch) {
    const part = points.slice(start, start + stretch);
    const inOrder = part.filter(({ value }) => value !== null).sort((a, b) => a.value! - b.value!);
    for (const point of [inOrder[0], inOrder.at(-1), part.find(({ value }) => value === null)]) {
      if (point) kept.add(point);
    }
  }
  return [...kept].sort((a, b) => a.at - b.at);
}

/** Whether Plot's own ticks of time, which are in English and in UTC, say what the labels do. */
function suitsCalendar({
  scale,
  x,
  labels,
  setting: { locale = 'en', timeZone },
}: Figure): boolean {
  if (scale !== 'time' || x.format !== undefined || !/^en\b/.test(locale)) return false;
  const { unit, wall, time, isInstant } = momentOf(labels[0])!;
  return unit !== 'week' && unit !== 'quarter' && wall === time && !(isInstant && timeZone);
}

/** Ticks at round places, for more labels than could each have one. */
function roundAxis(
  figure: Figure,
  room: number,
  theme: Theme,
): { mark: Markish; bottom: number } | undefined {
  const { scale, places, x, setting } = figure;
  if (places.length <= FEW) return undefined;
  const style = { ...tickStyle(theme), tickSize: 4, tickPadding: 5, stroke: theme.muted };
  if (suitsCalendar(figure)) return { mark: axisX({ ...style, ticks: room / 90 }), bottom: 40 };
  if (scale !== 'number') return undefined;
  const [low, high] = [places[0]!, places.at(-1)!];
  const ticks = roundTicks(low, high, room / 110, false).filter(
    (tick) => tick >= low && tick <= high,
  );
  return { mark: axisX(ticks, { ...style, text: ticks.map(spellerFor(x, setting)) }), bottom: 28 };
}

export function layOutLines(figure: Figure, width: number, theme: Theme): Layout {
  const { places, labels } = figure;
  // Readings of two series seldom share their moments, and are no periods that the other could lack.
  const areReadings =
    figure.scale === 'time' && labels.some((label) => momentOf(label)!.unit === 'time');
  const whole = figure.series.map(({ values }, series) =>
    values
      .map((value, at) => ({ series, at, value }))
      .filter(({ value }) => !areReadings || value !== null),
  );
  const lines = whole.map(thinned);
  const present = lines.flat().filter(({ value }) => value !== null);
  const alone = new Set(
    lines.flatMap((points) =>
      points.filter((_, at) => (points[at - 1]?.value ?? points[at + 1]?.value ?? null) === null),
    ),
  );
  const fromZero = figure.series.some(({ field }) => field.total);
  const axis = valueAxis(
    figure,
    [...(fromZero ? [0] : []), ...present.map(({ value }) => value!)],
    5,
  );
  const left = leftOf(axis);
  // The first and last label stand centred under their points.
  const inset = Math.min(width / 8, widthOf(figure.labelAt(labels.length - 1)) / 2 + 4);
  const room = width - left - MARGIN - 2 * inset;
  const [first, last] = [places[0]!, places.at(-1)!];
  const round = roundAxis(figure, room, theme);
  const under =
    round ??
    labelAxis(figure, [...labels.keys()], (at) => places[at]!, room / (last - first || 1), theme);
  const channels = { x: ({ at }: Point) => places[at], y: 'value' };
  const colourOf = ({ series }: Point): string => theme.series(series);
  const isThinned = lines.some(({ length }, at) => length < whole[at]!.length);
  return {
    height: HEIGHT,
    left,
    right: MARGIN,
    bottom: under.bottom,
    scales: {
      x: {
        type: round && figure.scale === 'time' ? 'utc' : 'linear',
        domain: [first, last],
        inset,
      },
      y: { domain: axis.domain, insetTop: 10 },
    },
    marks: [
      upwardAxis(axis, theme),
      under.mark,
      axis.ticks.includes(0) ? ruleY([0], { stroke: theme.muted }) : null,
      line(lines.flat(), {
        ...channels,
        z: 'series',
        stroke: colourOf,
        strokeWidth: labels.length > 200 ? 1.25 : 2,
      }),
      dot(present, {
        ...channels,
        r: 3,
        fill: colourOf,
        // A point that is not marked still has its tooltip. One with no neighbour has no line to show it.
        fillOpacity: (point: Point) => Number(labels.length <= FEW || alone.has(point)),
        title: ({ series, at }: Point) => tipOf(figure, series, at),
      }),
    ],
    notes: isThinned ? [`Drawn through the highs and lows of ${labels.length} points.`] : [],
  };
}
