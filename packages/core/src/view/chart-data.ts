import { describe } from '../errors/describe.js';
import { ManglerError } from '../errors/mangler-error.js';
import { ContentMap } from '../values/content-map.js';
import { isMissing } from '../values/missing.js';
import { axisOf, isNumeric, type Axis } from './chart-axis.js';
import { completeChart } from './complete-chart.js';
import { gridOf, type Grid } from './grid.js';
import { momentOf } from './periods.js';
import type { Chart, ChartKind, Field, Viewable } from './view-types.js';

/** One line, or the bars of one colour. */
export interface Series {
  /** For a legend: its value of the split, the name of its column, or both. */
  readonly name: string;
  /** The column of its values, which has their format. */
  readonly field: Field;
  /** One for each label, and `null` where it has none. */
  readonly values: readonly (number | null)[];
}

/** All that a chart shows, whatever draws it. */
export interface ChartData extends Axis {
  readonly kind: ChartKind;
  /** The column of the labels. */
  readonly x: Field;
  readonly split: Field | undefined;
  readonly series: readonly Series[];
  /** What was left out, in sentences. */
  readonly notes: readonly string[];
}

export interface ChartRoom {
  /** Past this many series, only the largest are kept. Defaults to 12. */
  readonly mostSeries?: number;
  /** Gives the text of a value of the split. */
  readonly spell?: (value: unknown, field: Field) => string;
}

/** A value for a label and a series, each by its number. */
type Entry = readonly [label: number, series: number, value: number];

/** Numbers the different values in the order in which they come. */
class Numbering {
  readonly values: unknown[] = [];
  readonly #numbers = new ContentMap<number>();

  of(given: unknown): number {
    const value = isMissing(given) ? null : given;
    return this.#numbers.ensure(value, () => this.values.push(value) - 1);
  }
}

function refusal(message: string, field: string): ManglerError {
  return new ManglerError('argument', message, { field });
}

function fieldNamed({ fields }: Grid, name: string): Field {
  const field = fields.find((one) => one.name === name);
  if (field) return field;
  throw refusal(`The chart needs the column ${describe(name)}, which the result lacks`, name);
}

function plainly(value: unknown): string {
  return typeof value === 'object'
    ? JSON.stringify(value).replace(/^"|"$/g, '')
    : (value as string | number).toString();
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The numbers of the series that have values, the largest of them if there is no room for all. */
function chooseSeries(entries: readonly Entry[], most: number, notes: string[]): number[] {
  const sizes = new Map<number, number>();
  for (const [, series, value] of entries)
    sizes.set(series, (sizes.get(series) ?? 0) + Math.abs(value));
  if (sizes.size > most) notes.push(`Showing the largest ${most} of ${sizes.size} series.`);
  const largest = [...sizes].sort((a, b) => b[1] - a[1]).slice(0, most);
  return largest.map(([series]) => series).sort((a, b) => a - b);
}

function dataOf(grid: Grid, chart: Chart, room: ChartRoom, notes: string[]): ChartData {
  const { mostSeries = 12, spell = plainly } = room;
  const [x, ys] = [fieldNamed(grid, chart.x), chart.y.map((name) => fieldNamed(grid, name))];
  if (ys.length === 0 && grid.rows.length > 0) {
    throw refusal(`A chart needs a column of numbers beside ${describe(x.name)}`, x.name);
  }
  const split = chart.split === undefined ? undefined : fieldNamed(grid, chart.split);
  const [labels, parts] = [new Numbering(), new Numbering()];
  const [totalRows, taken] = [new Set(grid.view.totalRows), new Set<string>()];
  const entries: Entry[] = [];
  let others = 0;
  grid.rows.forEach((row, at) => {
    if (totalRows.has(at)) return;
    const label = labels.of(grid.cell(row, x.name));
    const part = parts.of(split && grid.cell(row, split.name));
    if (taken.size === taken.add(`${label} ${part}`).size) {
      const place = [labels.values[label], ...(split ? [parts.values[part]] : [])].map(describe);
      const problem = `Two rows are for ${place.join(' and ')}, but a chart has one place for them: summarize first, so that there is one row for each ${[x, ...(split ? [split] : [])].map(({ name }) => describe(name)).join(' and ')}`;
      throw refusal(problem, x.name);
    }
    ys.forEach(({ name }, column) => {
      const value = grid.cell(row, name);
      if (isNumeric(value)) entries.push([label, part * ys.length + column, Number(value)]);
      else if (!isMissing(value)) others++;
    });
  });
  if (others > 0 && entries.length === 0) {
    throw refusal(`A chart shows numbers, and ${describe(ys[0]!.name)} has none`, ys[0]!.name);
  }
  if (others > 0)
    notes.push(
      `Left out ${counted(others, 'value')} that ${others === 1 ? 'is no number' : 'are no numbers'}.`,
    );

  const axis = axisOf(
    labels.values,
    chart.kind === 'line',
    ys.every(({ total }) => total),
  );
  const positions = new Map(axis.labels.map((label, at) => [label, at]));
  if (labels.values.includes(null) && !positions.has(null)) {
    notes.push(`Left out what has no ${describe(x.name)}.`);
  }
  const chosen = chooseSeries(entries, mostSeries, notes);
  const values = new Map(
    chosen.map((series) => [series, axis.labels.map((): number | null => null)]),
  );
  for (const [label, series, value] of entries) {
    const [line, at] = [values.get(series), positions.get(labels.values[label])];
    if (line && at !== undefined) line[at] = value;
  }
  const series = chosen.map((number): Series => {
    const [field, part] = [ys[number % ys.length]!, parts.values[Math.floor(number / ys.length)]];
    const names = split ? [part === null ? '(missing)' : spell(part, split)] : [];
    if (!split || ys.length > 1) names.push(field.name);
    return { name: names.join(', '), field, values: values.get(number)! };
  });
  return { ...axis, kind: chart.kind, x, split, series, notes };
}

/** The chart that the columns suggest. A key that only describes the labels splits nothing. */
export function suggestedChart(grid: Grid): Chart | undefined {
  const { rows, fields, view, cell } = grid;
  const chart = completeChart(fields, view.totalColumns);
  if (chart?.split === undefined) return chart;
  const { split, ...whole } = chart;
  // Sales by month and shop are a line for each shop, even if no two shops share a month.
  const areLines = chart.kind === 'line' && fieldNamed(grid, split).type === 'text';
  if (areLines && fieldNamed(grid, chart.y[0]!).total) return chart;
  const [labels, totalRows] = [new Numbering(), new Set(view.totalRows)];
  const own = rows.filter((_, at) => !totalRows.has(at));
  return own.every((row, at) => labels.of(cell(row, chart.x)) === at) ? whole : chart;
}

/** The period or year that a column is named after. */
function timeNamed(name: string): string | number | undefined {
  if (/^(?:19|20)\d\d$/.test(name)) return Number(name);
  return momentOf(name) && name;
}

/** A pivot with periods across the top, as a row for each of its cells. */
function unpivoted(grid: Grid, { x, y }: Chart): [Grid, Chart] {
  const totalRows = new Set(grid.view.totalRows);
  const rows = grid.rows.flatMap((row, at) =>
    totalRows.has(at)
      ? []
      : y.map((name) => [timeNamed(name), grid.cell(row, name), grid.cell(row, x)]),
  );
  // Neither of the new columns has a name to show, so blanks tell them apart.
  const fields = [
    { name: '', type: 'period' as const },
    { ...fieldNamed(grid, y[0]!), name: ' ' },
    fieldNamed(grid, x),
  ];
  const cell = (row: unknown, name: string): unknown =>
    (row as unknown[])[name === x ? 2 : name.length];
  const view = { totalRows: [], totalColumns: [] };
  return [
    { rows, fields, view, cell },
    { kind: 'line', x: '', y: [' '], split: x },
  ];
}

/**
 * Picks a result's chart, and gives its labels and series. Total rows and columns are left out.
 * It gives nothing if the author asked for no chart and the columns suggest none.
 *
 * @throws ManglerError if two rows are for one place, or a column is absent or has no numbers.
 */
export function chartData(result: Viewable, room: ChartRoom = {}): ChartData | undefined {
  const grid = gridOf(result);
  const asked = grid.view.chart;
  if (asked) return dataOf(grid, asked, room, []);
  const chart = suggestedChart(grid);
  if (!chart) return undefined;
  const { y, split } = chart;
  if (split === undefined) {
    const isAcross = y.length > 1 && y.every(timeNamed) && chart.kind !== 'line';
    return dataOf(
      ...(isAcross ? unpivoted(grid, chart) : ([grid, chart] as [Grid, Chart])),
      room,
      [],
    );
  }
  // Several measures, each split again, would make a legend that nobody can read.
  const notes =
    y.length > 1 ? [`Showing only ${describe(y[0])} of ${y.length} columns of numbers.`] : [];
  return dataOf(grid, { ...chart, y: y.slice(0, 1) }, room, notes);
}
