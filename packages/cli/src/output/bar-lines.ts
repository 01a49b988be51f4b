// What each line of `--to bars` says. The first has the names.
import type { Field } from '@mangler/core';
import { chartData } from '@mangler/core/internal';
import { spellerFor } from '@mangler/view/internal';
import { Failure, STATUS } from '../failure.js';
import { cellOf, EMPTY, namesOf, rowOf, type Cell, type Row } from './grid.js';
import { formattedCell, reportCells } from './looks.js';
import type { Result } from './result.js';

const MOST_SERIES = 100;

export interface BarLine extends Cell {
  /** The label, and the series if there are several. */
  readonly labels: readonly string[];
}

export interface BarLines {
  readonly lines: readonly BarLine[];
  /** What was left out. */
  readonly notes: readonly string[];
}

/** The first column is the label even if it holds numbers, such as years, unless it is alone. */
function findNumbers(names: readonly string[], rows: readonly Row[]): string {
  const [numeric, wordy] = [new Set<string>(), new Set<string>()];
  for (const row of rows) {
    for (const [name, { text, number }] of row) {
      if (text !== '') (number === undefined ? wordy : numeric).add(name);
    }
  }
  const candidates = names.length > 1 ? names.slice(1) : names;
  const found = candidates.find((name) => numeric.has(name) && !wordy.has(name));
  if (found !== undefined) return found;
  const where = names.length > 1 ? ' after the first, which holds the labels' : '';
  throw new Failure(
    STATUS.failed,
    `--to bars needs a column of numbers${where}, and there is none`,
  );
}

/** The first column against the first column of numbers. */
function plainLines(
  { records, present, isReport }: Result,
  held: readonly unknown[],
  longest: number,
): BarLines {
  const totalRows = new Set(records.view?.totalRows);
  const cellFor = isReport ? reportCells(records) : cellOf;
  const rows = (held as never[])
    .filter((_, at) => !totalRows.has(at))
    .map((record) => rowOf(present?.(record) ?? record, longest, cellFor));
  const names = namesOf(rows, records.columns);
  const column = findNumbers(names, rows);
  const titles: Row = new Map([names[0]!, column].map((name) => [name, cellOf(name, longest)]));
  const lines = [titles, ...rows].map((row) => ({
    labels: [(row.get(names[0]!) ?? EMPTY).text],
    ...(row.get(column) ?? EMPTY),
  }));
  return { lines, notes: [] };
}

/** A line for each value of the author's chart, whatever its kind. */
function chartLines(
  { records: { columns, fields, view } }: Result,
  rows: readonly unknown[],
  longest: number,
): BarLines {
  const textOf = (value: unknown): string => cellOf(value, longest).text;
  const spell = (value: unknown, field: Field): string => spellerFor(field, view!)(value);
  const { x, split, labels, series, notes } = chartData(
    { rows, columns, fields, view },
    { mostSeries: MOST_SERIES, spell },
  )!;
  const isSplit = split !== undefined || series.length > 1;
  const spellers = series.map(({ field }) => spellerFor(field, view!));
  const spellLabel = spellerFor(x, view!);
  const lines = labels.flatMap((label, at): BarLine[] => {
    const shown = label === null ? '(missing)' : textOf(spellLabel(label));
    const own = series.flatMap(({ name, values }, index) =>
      values[at] === null
        ? []
        : { name: textOf(name), ...formattedCell(values[at], spellers[index]!, longest) },
    );
    if (own.length === 0) return [{ labels: [shown], text: '' }];
    return own.map((line, index) => ({
      ...line,
      labels: isSplit ? [index === 0 ? shown : '', line.name] : [shown],
    }));
  });
  const { y } = view!.chart!;
  const names = isSplit ? [x.name, split?.name] : [x.name];
  return {
    lines: [{ labels: names.map(textOf), text: y.length === 1 ? textOf(y[0]) : '' }, ...lines],
    notes: notes.map(textOf),
  };
}

/** Of a text, no more than `longest` characters are kept. */
export function barLinesOf(result: Result, rows: readonly unknown[], longest: number): BarLines {
  return (result.records.view?.chart ? chartLines : plainLines)(result, rows, longest);
}
