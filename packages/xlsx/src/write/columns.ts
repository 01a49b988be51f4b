import { formatKind, momentOf, type Moment } from '@mangler/core/internal';
import { isValidFormat } from 'numfmt';
import { FIRST_SURE_SERIAL, serialOf, serialOfClock } from '../serials.js';
import type { Value } from './cells.js';

/** How the values of a column are stored and shown. */
export interface Column {
  readonly format: string | undefined;
  readonly store: (value: Value) => Value;
}

/** A sheet has no zones, and no more of a second than thousandths. */
const BEYOND_A_SHEET = /[T ].*(?:[+-]|\.\d{3}\d*[1-9])/;

function dateIn(value: Value, takesPeriods: boolean): Moment | undefined {
  if (typeof value !== 'string' || BEYOND_A_SHEET.test(value)) return undefined;
  const moment = momentOf(value);
  if (!moment || serialOf(moment.wall) < FIRST_SURE_SERIAL) return undefined;
  return takesPeriods || moment.unit === 'day' || moment.unit === 'time' ? moment : undefined;
}

/** The format that shows all of some dates. */
function formatOfDates(moments: readonly Moment[]): string {
  if (moments.every(({ unit }) => unit === 'day')) return 'yyyy-mm-dd';
  return `yyyy-mm-dd hh:mm:ss${moments.some(({ wall }) => wall % 1000 !== 0) ? '.000' : ''}`;
}

function asDates(values: readonly Value[], format: string | undefined): Column | undefined {
  const moments = new Map<Value, Moment>();
  for (const value of values) {
    const moment = moments.get(value) ?? dateIn(value, format !== undefined);
    if (!moment) return undefined;
    moments.set(value, moment);
  }
  return {
    format: format ?? formatOfDates([...moments.values()]),
    store: (value) => (moments.has(value) ? serialOf(moments.get(value)!.wall) : value),
  };
}

function clockIn(value: Value): number | undefined {
  return typeof value === 'string' ? serialOfClock(value) : undefined;
}

/** `values` are those that are filled, without the labels of totals. `code` is the field's format. */
export function columnOf(values: readonly Value[], code: string | undefined): Column {
  const format = code !== undefined && isValidFormat(code) ? code : undefined;
  const kind = format === undefined ? undefined : formatKind(format);
  const dateFormat = kind === 'date' ? format : undefined;
  const dates = values.length > 0 ? asDates(values, dateFormat) : undefined;
  if (dates) return dates;
  if (values.length > 0 && values.every((value) => clockIn(value) !== undefined))
    return { format: dateFormat ?? 'hh:mm:ss', store: (value) => clockIn(value) ?? value };
  if (kind === 'hours')
    return { format, store: (value) => (typeof value === 'number' ? value / 24 : value) };
  return { format: kind === 'number' ? format : undefined, store: (value) => value };
}
