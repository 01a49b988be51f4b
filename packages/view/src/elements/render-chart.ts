import type { Viewable } from '@mangler/core';
import { checkOptions, RULES } from '@mangler/core/internal';
import { drawChart } from '../chart/draw-chart.js';
import { figureOf, LEAST_WIDTH, WIDTH } from '../chart/figure.js';
import { VARIABLE } from '../theme.js';
import { create, onResize } from './create.js';

/** The options of `renderChart`. */
export interface ChartOptions {
  /** In pixels, from 240. Without it, the chart is as wide as its place, and follows that. */
  readonly width?: number;
  /** Defaults to `true`. */
  readonly showTitle?: boolean;
}

const MOVES: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  End: Infinity,
  Home: -Infinity,
};

/** Has a mark that is pointed at, touched or reached by the arrow keys say its tooltip in the caption. */
function tellOfMarks(chart: HTMLElement, caption: HTMLElement): void {
  let current: SVGElement | undefined;
  const marks = (): SVGElement[] =>
    Array.from(chart.querySelectorAll('title'), ({ parentNode }) => parentNode as SVGElement);
  function choose(mark: SVGElement | undefined): void {
    if (current) current.style.cssText = '';
    current = mark;
    if (mark) mark.style.cssText = `fill-opacity:1;stroke:${VARIABLE.text};stroke-width:2`;
    caption.textContent = mark?.textContent ?? '';
  }
  chart.addEventListener('pointerover', ({ target }) =>
    choose(marks().find((mark) => mark === target)),
  );
  chart.addEventListener('blur', () => choose(undefined));
  chart.addEventListener('keydown', (event) => {
    const move = MOVES[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const all = marks();
    choose(all[Math.max(0, Math.min(all.length - 1, all.indexOf(current!) + move))]);
  });
}

/**
 * Makes an element with a result's chart. With no `chart` step, it is the one that `pickChart` gives.
 * The arrow keys go from mark to mark. Its colours are the CSS variables `--mangler-series-1` to `-12`,
 * `--mangler-text`, `-muted`, `-line` and `-background`.
 *
 * @throws ManglerError if there is nothing to draw, or two rows are for one place.
 * @example
 * const show = (result) => document.body.append(renderChart(result));
 */
export function renderChart(result: Viewable, options?: ChartOptions): HTMLElement {
  const { width: fixed, showTitle = true }: ChartOptions = checkOptions('renderChart', options, {
    width: WIDTH,
    showTitle: RULES.boolean,
  });
  const figure = { ...figureOf(result), ...(!showTitle && { title: undefined }) };
  const caption = create('figcaption', `min-height:1.5em;padding:0 16px;color:${VARIABLE.text}`);
  const chart = create('figure', 'margin:0;min-width:0', caption);
  let drawn = 0;
  function draw(width: number): void {
    if (width === drawn) return;
    const svg = drawChart(figure, {
      width: (drawn = width),
      theme: VARIABLE,
      document,
    }) as SVGElement;
    svg.style.cssText = 'display:block;max-width:100%;height:auto;font-family:inherit';
    chart.replaceChildren(svg, caption);
  }
  chart.className = 'mangler-chart';
  chart.tabIndex = 0;
  caption.setAttribute('aria-live', 'polite');
  draw(fixed ?? 800);
  if (fixed === undefined) {
    // Drawing changes the height, which a browser reports as an error while it tells of sizes.
    onResize(chart, () =>
      requestAnimationFrame(() =>
        draw(chart.clientWidth ? Math.max(LEAST_WIDTH, chart.clientWidth) : drawn),
      ),
    );
  }
  tellOfMarks(chart, caption);
  return chart;
}
