import type { Field, View } from '@mangler/core';
import { completeChart, type SchemaField } from '@mangler/core/internal';
import type { ReportRun } from '../report-run.js';
import type { Shape } from './shape.js';
import { traitsAt } from './traits-of.js';
import type { Source } from './traits.js';

/** What all of some fields agree on. */
function common<Key extends 'type' | 'format'>(
  fields: readonly SchemaField[],
  key: Key,
): SchemaField[Key] | undefined {
  return fields.every((field) => field[key] === fields[0]![key]) ? fields[0]?.[key] : undefined;
}

/** The fields of the input that a source stands for. */
function fieldsAt({ lookout: { fields }, keys, but }: Source): SchemaField[] {
  if (but) return [...fields.values()].filter(({ name }) => !but.includes(name));
  return [(keys.length === 1 && fields.get(String(keys[0]))) || { name: '' }];
}

/** Whether a column of rows of this shape is one of a pivot's cells, or totals those. */
export function isCell(run: ReportRun, shape: Shape, name: string): boolean {
  return traitsAt(shape, [name]).isCell === true || run.totalColumns.includes(name);
}

/** The fields of rows of a shape, by their first values, the script and the reader. */
export function fieldsOf(run: ReportRun, columns: readonly string[], shape: Shape): Field[] {
  return columns.map((name) => {
    const traits = traitsAt(shape, [name]);
    const read = (traits.sources ?? []).flatMap(fieldsAt);
    const type = run.looks.seen.of(name) ?? traits.type ?? common(read, 'type') ?? 'any';
    const isTotal = traits.total === true || run.totalColumns.includes(name);
    const ofCells = isCell(run, shape, name) ? run.looks.cellFormat : undefined;
    const format = run.looks.formats.get(name) ?? ofCells ?? common(read, 'format');
    return { name, type, ...(isTotal && { total: true }), ...(format && { format }) };
  });
}

export function viewOf(run: ReportRun, fields: () => readonly Field[]): View {
  const { title, chart: asked } = run.looks;
  const { totalRows, totalColumns, options } = run;
  // With no numbers to show, the chart keeps its place and whoever draws it says so.
  const chart =
    asked &&
    (completeChart(fields(), totalColumns, asked) ??
      completeChart(fields(), totalColumns, { ...asked, y: [] }));
  return {
    ...(title !== undefined && { title }),
    ...(chart && { chart }),
    ...(options.locale !== undefined && { locale: options.locale }),
    ...(options.timeZone !== undefined && { timeZone: options.timeZone }),
    totalRows,
    totalColumns,
  };
}
