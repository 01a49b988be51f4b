import type { Viewable } from '@mangler/core';
import { checkOptions } from '@mangler/core/internal';
import { figureOf, WIDTH } from '../chart/figure.js';
import { svgText } from './svg-text.js';

/** The options of `toSvg`. */
export interface SvgOptions {
  /** In pixels, from 240. Defaults to 800. The height follows from the chart. */
  readonly width?: number;
}

/**
 * Draws a result's chart as a picture, with its title and legend. It has plain attributes and no style
 * sheet, so that a slide can take it. With no `chart` step, it is the chart that `pickChart` gives.
 *
 * @throws ManglerError if there is nothing to draw, or two rows are for one place.
 * @example
 * (await toSvg({ rows: [{ shop: 'North', sales: 12 }] })).includes('<title>North, sales: 12</title>'); // true
 */
export async function toSvg(result: Viewable, options?: SvgOptions): Promise<string> {
  const { width = 800 }: SvgOptions = checkOptions('toSvg', options, { width: WIDTH });
  return `${await svgText(figureOf(result), width)}\n`;
}
