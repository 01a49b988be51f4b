/// <reference lib="dom" />
import { plot } from '@observablehq/plot';
import { FONT, type Theme } from '../theme.js';
import { layOutBars } from './bars.js';
import type { Figure } from './figure.js';
import { FONT_SIZE, LINE_HEIGHT, widthOf, wrapped } from './fit-text.js';
import { MARGIN, type Layout } from './layout.js';
import { layOutLines } from './lines.js';

const TITLE_SIZE = 18;
const SWATCH = 11;

/** Where a chart is drawn. */
export interface Canvas {
  readonly width: number;
  readonly theme: Theme;
  readonly document: Document;
}

type Attributes = Readonly<Record<string, string | number>>;

/** Writes the words above and below the marks, from the top down. */
class Pen {
  readonly elements: Element[] = [];
  /** How far down it has come. */
  y: number = MARGIN;

  constructor(private readonly canvas: Canvas) {}

  add(tag: string, attributes: Attributes, text = ''): void {
    const element = this.canvas.document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes))
      element.setAttribute(name, String(value));
    element.textContent = text;
    this.elements.push(element);
  }

  write(text: string, mostLines: number, attributes: Attributes = {}, size = FONT_SIZE): void {
    const { width, theme } = this.canvas;
    for (const line of wrapped(text, width - 2 * MARGIN, mostLines, size * 1.05)) {
      this.add(
        'text',
        { x: MARGIN, y: this.y + size, 'text-anchor': 'start', fill: theme.muted, ...attributes },
        line,
      );
      this.y += Math.round((size * LINE_HEIGHT) / FONT_SIZE);
    }
  }

  legend(names: readonly string[]): void {
    const { width, theme } = this.canvas;
    let x = MARGIN;
    names.forEach((name, at) => {
      const [text] = wrapped(name, width - 2 * MARGIN - SWATCH - 5, 1) as [string];
      const length = SWATCH + 5 + widthOf(text);
      if (x > MARGIN && x + length > width - MARGIN)
        [x, this.y] = [MARGIN, this.y + LINE_HEIGHT + 3];
      this.add('rect', {
        x,
        y: this.y + 2,
        width: SWATCH,
        height: SWATCH,
        rx: 2,
        fill: theme.series(at),
      });
      this.add(
        'text',
        { x: x + SWATCH + 5, y: this.y + FONT_SIZE, 'text-anchor': 'start', fill: theme.text },
        text,
      );
      x += Math.ceil(length) + 14;
    });
    this.y += LINE_HEIGHT + 10;
  }
}

function layOut(figure: Figure, { width, theme }: Canvas): Layout {
  if (figure.series.some(({ values }) => values.some((value) => value !== null))) {
    return (figure.kind === 'line' ? layOutLines : layOutBars)(figure, width, theme);
  }
  return {
    height: 0,
    left: 0,
    right: 0,
    bottom: 0,
    scales: {},
    marks: [],
    notes: ['There are no values to draw.'],
  };
}

/** Draws a chart with its title, legend and notes. All its looks are attributes. */
export function drawChart(figure: Figure, canvas: Canvas): Element {
  const { width, theme, document } = canvas;
  const { title, series, split, x } = figure;
  const layout = layOut(figure, canvas);
  const measures = new Set(series.map(({ field }) => field.name.trim()));
  const measure = measures.size === 1 ? [...measures][0]! : '';
  const [upper, lower] = layout.isSideways ? [x.name, measure] : [measure, x.name];

  const pen = new Pen(canvas);
  if (title) {
    pen.write(
      title,
      3,
      { fill: theme.text, 'font-size': TITLE_SIZE, 'font-weight': 'bold' },
      TITLE_SIZE,
    );
    pen.y += 8;
  }
  if (series.length > (split ? 0 : 1)) pen.legend(series.map(({ name }) => name));
  if (upper) pen.write(upper, 1, { 'font-weight': 'bold' });
  const top = pen.y + 4;
  const bottom = top + layout.height;
  pen.y = bottom + layout.bottom;
  const middle = (layout.left + width - layout.right) / 2;
  if (lower && layout.height > 0)
    pen.write(lower, 1, { x: middle, 'text-anchor': 'middle', 'font-weight': 'bold' });
  for (const note of [...figure.notes, ...layout.notes])
    pen.write(note, 4, { 'font-style': 'italic' });
  const height = pen.y + MARGIN - 4;
  pen.add('rect', { width, height, fill: theme.background });

  const svg = plot({
    document,
    width,
    height,
    marginTop: top,
    marginBottom: height - bottom,
    marginLeft: layout.left,
    marginRight: layout.right,
    ...layout.scales,
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [...layout.marks],
  });
  svg.querySelector('style')!.remove();
  svg.removeAttribute('class');
  svg.setAttribute('font-family', FONT);
  svg.setAttribute('font-size', String(FONT_SIZE));
  svg.setAttribute('role', 'img');
  svg.setAttribute(
    'aria-label',
    title ?? `Chart of ${series.map(({ name }) => name).join(', ')} by ${x.name}`,
  );
  svg.prepend(pen.elements.pop()!);
  svg.append(...pen.elements);
  return svg;
}
