import type { Field } from '@mangler/core';
import { momentOf, type ChartData } from '@mangler/core/internal';
import type { SheetChart, WriteSheet } from 'hucre/xlsx';
import { format } from 'numfmt';
import { lettersOf } from '../references.js';
import { DAY, serialOf } from '../serials.js';
import { valueOf } from './cells.js';
import { tableSheet } from './table-sheet.js';

/** The size of a chart, in cells. */
const [WIDTH, HEIGHT] = [11, 24];
/** Months differ by this much, and still count as evenly apart. */
const UNEVENNESS = 1.15;
const MOST_PLACES = 4000;

/** The text of a value in a legend. */
export function spellInLegend(value: unknown, field: Field): string {
  const moment = momentOf(value);
  const number = moment ? serialOf(moment.wall) : value;
  if (!field.format || typeof number !== 'number') return String(valueOf(value));
  return format(field.format, number, { throws: false });
}

/** Whether the points of a line would be misplaced on an axis of categories. */
function isUneven({ kind, places, labels }: ChartData): boolean {
  const gaps = places.slice(1).map((place, at) => place - places[at]!);
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  return kind === 'line' && labels.length > 2 && gaps.some((gap) => gap > UNEVENNESS * least);
}

/**
 * Uneven days or whole numbers with all those between them, if they are not too many. The library's
 * scatter chart would place them too, but its lines are always curved, through values that are not there.
 */
function spacedOut(data: ChartData): ChartData | undefined {
  const { scale, labels, places, series } = data;
  const step = scale === 'time' ? DAY : 1;
  const [first, length] = [places[0]!, (places.at(-1)! - places[0]!) / step + 1];
  if (length > MOST_PLACES || places.some((place) => place % step !== 0)) return undefined;
  const all = Array.from({ length }, (_, at) => first + at * step);
  const known = new Map(places.map((place, at) => [place, at]));
  const labelAt = (place: number): unknown =>
    scale === 'time' ? new Date(place).toISOString().slice(0, 10) : place;
  return {
    ...data,
    labels: all.map((place) => labels[known.get(place)!] ?? labelAt(place)),
    series: series.map((one) => ({
      ...one,
      values: all.map((place) => one.values[known.get(place)!] ?? null),
    })),
  };
}

/** A sheet with a chart's series as a table, and the chart beside it. */
export function chartSheet(name: string, data: ChartData, title: string | undefined): WriteSheet {
  const spaced = isUneven(data) ? spacedOut(data) : data;
  const { kind, x, labels, series, notes } = spaced ?? data;
  const names = [x.name, ...series.map((one) => one.name)];
  const rows = labels.map((label, at) => [
    valueOf(label) ?? '(missing)',
    ...series.map(({ values }) => values[at]!),
  ]);
  const formats = [x.format, ...series.map(({ field }) => field.format)];
  const sheet = tableSheet(
    name,
    { names, rows },
    { formats, totalRows: new Set(), totalColumns: [] },
  );
  const [xFormat, yFormat] = sheet.columns!.map(({ style }) => style?.numFmt);
  const cellsOf = (column: number): string =>
    `$${lettersOf(column)}$2:$${lettersOf(column)}$${rows.length + 1}`;
  const left = names.length + 1;
  const isBar = kind !== 'line';
  const isRaised = isBar && series.every(({ values }) => values.every((value) => value! >= 0));
  const chart: SheetChart = {
    type: isBar ? 'column' : 'line',
    ...(title === undefined ? { showTitle: false, autoTitleDeleted: true } : { title }),
    ...(kind === 'stacked' && { barGrouping: 'stacked', overlap: 100 }),
    series: series.map((one, at) => ({
      name: one.name,
      categories: cellsOf(0),
      values: cellsOf(at + 1),
      // A point between two gaps has no line.
      ...(!isBar && { marker: { symbol: 'circle', size: 5 } }),
    })),
    legend: series.length > 1 || data.split ? 'bottom' : false,
    dispBlanksAs: spaced && spaced !== data ? 'span' : 'gap',
    varyColors: false,
    axes: {
      x: {
        title: spaced ? x.name : `${x.name} (not to scale)`,
        majorTickMark: 'out',
        minorTickMark: 'none',
        tickLblPos: 'low',
        ...(xFormat && { numberFormat: { formatCode: xFormat } }),
      },
      y: {
        gridlines: { major: true },
        majorTickMark: 'none',
        minorTickMark: 'none',
        ...(series.length === 1 && { title: series[0]!.field.name }),
        ...(yFormat && { numberFormat: { formatCode: yFormat } }),
        // A spreadsheet would start the bars near the smallest value.
        ...(isRaised && { scale: { min: 0 } }),
      },
    },
    anchor: { from: { row: 1, col: left }, to: { row: 1 + HEIGHT, col: left + WIDTH } },
  };
  notes.forEach((value, at) => sheet.cells!.set(`${HEIGHT + 2 + at},${left}`, { value }));
  const pageSetup = {
    orientation: 'landscape',
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: 0,
  } as const;
  return { ...sheet, charts: [chart], pageSetup };
}
