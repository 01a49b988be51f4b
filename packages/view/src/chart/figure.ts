import { ManglerError, type Viewable } from '@mangler/core';
import { chartData, type ChartData, type OptionRule } from '@mangler/core/internal';
import { spellerFor, type Setting } from '../text/speller.js';
import { MOST_SERIES } from '../theme.js';

/** More bars of several series than this would bury the table under a chart that nobody asked for. */
const MOST_UNASKED = 48;
export const LEAST_WIDTH = 240;

export const WIDTH: OptionRule = [
  'a number of pixels from 240',
  (value) => Number.isFinite(value) && (value as number) >= LEAST_WIDTH,
];

/** A chart with its words. */
export interface Figure extends ChartData {
  readonly title: string | undefined;
  readonly setting: Setting;
  /** The text of the label at a position. */
  readonly labelAt: (at: number) => string;
  /** The text of a series' value there. */
  readonly valueAt: (series: number, at: number) => string;
}

/** @throws ManglerError if the result has no chart, or not one that tells the truth. */
export function figureOf(result: Viewable): Figure {
  const setting = (result as Viewable | undefined)?.view ?? {};
  const data = chartData(result, {
    mostSeries: MOST_SERIES,
    spell: (value, field) => spellerFor(field, setting)(value),
  });
  if (!data) {
    const message =
      'A chart needs a column of labels and a column of numbers, as summarize({shop: $.shop, sales: sum($.amount)}) gives';
    throw new ManglerError('argument', message);
  }
  const spellLabel = spellerFor(data.x, setting);
  const spellers = data.series.map(({ field }) => spellerFor(field, setting));
  return {
    ...data,
    title: setting.title,
    setting,
    labelAt: (at) => (data.labels[at] === null ? '(missing)' : spellLabel(data.labels[at])),
    valueAt: (series, at) => spellers[series]!(data.series[series]!.values[at]),
  };
}

/** The chart above a page's table: the author's, or else one of the totals if it says something. */
export function figureForPage(result: Viewable): Figure | undefined {
  if (result.rows.length === 0) return undefined;
  if (result.view?.chart) return figureOf(result);
  if (!result.fields?.some(({ total }) => total)) return undefined;
  try {
    const figure = figureOf(result);
    const { kind, labels, series } = figure;
    const isCrowded =
      kind === 'bar' && series.length > 1 && labels.length * series.length > MOST_UNASKED;
    return labels.length > 1 && !isCrowded ? figure : undefined;
  } catch (error) {
    // Nobody asked for this chart, so it is no reason to refuse the table.
    if (error instanceof ManglerError) return undefined;
    throw error;
  }
}

/** What a mark says when it is pointed at. */
export function tipOf(figure: Figure, series: number, at: number): string {
  return `${figure.labelAt(at)}, ${figure.series[series]!.name}: ${figure.valueAt(series, at)}`;
}
