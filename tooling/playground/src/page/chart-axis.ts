import type { ScaleOptions } from '@observablehq/plot';
import type { ChartData } from '../work/chart-data.js';

export const FONT_SIZE = 12;
const DAY_MS = 86_400_000;
const ROOM_FOR_A_TICK = 130;
/** What a label at a slant needs along the axis, and the most that it may take away from it. */
const SLANTED = { spacing: 24, length: 150 };

/** The horizontal axis of a line chart, and the room that its labels need. */
export interface Axis {
  readonly x: ScaleOptions;
  readonly marginLeft: number;
  readonly marginRight: number;
  readonly marginBottom: number;
}

const MARGINS = { marginLeft: 60, marginRight: 30, marginBottom: 52 };

let ruler: CanvasRenderingContext2D | undefined;

export function widthOf(text: string): number {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  ruler.font = `${FONT_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

/** A label on one line, cut in its middle to fit: long labels often differ only at their end. */
export function fitted(label: string, room: number): string {
  const letters = [...label.replace(/\s+/g, ' ')];
  let text = letters.join('');
  for (
    let kept = Math.min(letters.length, Math.floor(room / 3));
    kept > 2 && widthOf(text) > room;
    kept--
  ) {
    const tail = Math.floor(kept * 0.4);
    text = `${letters.slice(0, kept - tail - 1).join('')}…${letters.slice(letters.length - tail).join('')}`;
  }
  return text;
}

function labelAxis(labels: readonly string[], width: number): Axis {
  const domain = labels.map((_, at) => at);
  const step = (width - MARGINS.marginLeft - MARGINS.marginRight) / labels.length;
  if (step > SLANTED.spacing && labels.every((label) => widthOf(label) + 10 < step)) {
    const tickFormat = (at: number): string => fitted(labels[at]!, step);
    return { ...MARGINS, x: { type: 'point', domain, tickFormat } };
  }
  const reach = (label: string): number => widthOf(fitted(label, SLANTED.length)) * Math.SQRT1_2;
  const marginLeft = Math.max(MARGINS.marginLeft, reach(labels[0]!) + 12, reach(labels[1] ?? ''));
  const fitting = Math.floor((width - marginLeft - MARGINS.marginRight) / SLANTED.spacing);
  const every = Math.ceil(labels.length / fitting);
  const ticks = domain.filter((at) => at % every === 0);
  const reaches = ticks.map((at) => reach(labels[at]!));
  const tickFormat = (at: number): string => fitted(labels[at]!, SLANTED.length);
  return {
    x: { type: 'point', domain, ticks, tickFormat, tickRotate: -45 },
    marginLeft: Math.max(marginLeft, ...reaches.map((far, at) => far + 12 - at * SLANTED.spacing)),
    marginRight: MARGINS.marginRight,
    marginBottom: Math.max(...reaches) + 48,
  };
}

export function axisFor({ scale, labels, points }: ChartData, width: number): Axis {
  if (scale === 'label') return labelAxis(labels, width);
  const places = points.map(({ x }) => x);
  const unit = scale === 'time' ? DAY_MS : 1;
  // Between whole years there is no 2012.5, and between whole days no noon.
  const isWhole = places.every((x) => x % unit === 0);
  const units = Math.max(1, (Math.max(...places) - Math.min(...places)) / unit);
  const ticks = Math.min(Math.max(2, width / ROOM_FOR_A_TICK), isWhole ? units : Infinity);
  // No digit groups, which would make a year of 2,024.
  const tickFormat = (tick: number): string => String(tick);
  return {
    ...MARGINS,
    x: scale === 'time' ? { type: 'utc', ticks } : { type: 'linear', ticks, tickFormat },
  };
}
