import { axisX, axisY, gridY, type Markish, type PlotOptions } from '@observablehq/plot';
import type { Theme } from '../theme.js';
import type { Figure } from './figure.js';
import { LINE_HEIGHT, widest, wrapped } from './fit-text.js';
import type { ValueAxis } from './value-axis.js';

export const MARGIN = 16;
/** Of the area with the marks, where the values go up. */
export const HEIGHT = 300;

/** The part of a picture that has the marks and the axes. */
export interface Layout {
  /** Of the area with the marks. */
  readonly height: number;
  readonly left: number;
  readonly right: number;
  /** The room under it, for the ticks. */
  readonly bottom: number;
  readonly scales: Pick<PlotOptions, 'x' | 'y'>;
  readonly marks: readonly Markish[];
  /** Whether the values go to the right. */
  readonly isSideways?: boolean;
  /** What there was no room for. */
  readonly notes: readonly string[];
}

export function tickStyle(theme: Theme): {
  tickSize: number;
  tickPadding: number;
  fill: string;
  label: null;
} {
  return { tickSize: 0, tickPadding: 8, fill: theme.muted, label: null };
}

export function leftOf({ texts }: ValueAxis): number {
  return MARGIN + widest(texts) + 8;
}

/** The grid and the ticks of values that go up. */
export function upwardAxis({ ticks, texts }: ValueAxis, theme: Theme): Markish[] {
  return [
    gridY(ticks, { stroke: theme.line, strokeOpacity: 1 }),
    axisY(ticks, { ...tickStyle(theme), text: texts }),
  ];
}

/** As many of the labels at `positions` as have room under a chart. `placeOf` is on the scale, which has `pixels` to a unit. */
export function labelAxis(
  figure: Figure,
  positions: readonly number[],
  placeOf: (at: number) => number,
  pixels: number,
  theme: Theme,
): { mark: Markish; bottom: number } {
  const apart =
    (pixels * (placeOf(positions.at(-1)!) - placeOf(positions[0]!))) / (positions.length - 1) ||
    pixels;
  const sample = positions.filter((_, at) => at % Math.ceil(positions.length / 200) === 0);
  const isTight = widest(sample.map(figure.labelAt)) + 8 > apart;
  function linesAt(at: number): string[] {
    const label = figure.labelAt(at);
    if (figure.scale === 'label') return wrapped(label, Math.max(64, apart - 10), 3);
    // A year or a time of day goes below, so that more labels have room.
    return isTight && figure.scale === 'time' ? label.split(/ (?=\S+$)/) : [label];
  }
  const need = widest(sample.flatMap(linesAt)) + 8;
  const stride = Math.ceil(need / apart);
  let last = -Infinity;
  const shown = positions.filter((at, index) => {
    if (index % stride > 0 || (placeOf(at) - last) * pixels < need * 0.9) return false;
    last = placeOf(at);
    return true;
  });
  const lines = shown.map(linesAt);
  return {
    mark: axisX(shown.map(placeOf), {
      ...tickStyle(theme),
      tickSize: 4,
      tickPadding: 5,
      stroke: theme.muted,
      lineHeight: 1.25,
      text: lines.map((one) => one.join('\n')),
    }),
    bottom: 12 + LINE_HEIGHT * Math.max(...lines.map(({ length }) => length)),
  };
}
