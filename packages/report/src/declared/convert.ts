// What a database driver gives, as what it was declared to be.
import { isArray, isObject } from '@mangler/core';
import {
  copyObject,
  describe,
  getOwn,
  isMissing,
  isReference,
  parseExact,
  setOwn,
  type Batch,
  type FieldPath,
  type Projection,
} from '@mangler/core/internal';
import { copyMembers, Fault, readMember, type Run } from '@mangler/expr/internal';
import type { Calendar } from '../dates/calendar.js';
import { dateAsText } from '../dates/date-as-text.js';
import { isListType, type DeclaredFields, type DeclaredType } from './declared-fields.js';

/** What converting needs of a report's run. */
type DatedRun = Run & { readonly calendar: Calendar };

/** Gives a value as its type has it. What needs no change is not copied. */
type Convert = (value: unknown) => unknown;

function toNumber(run: DatedRun, field: string): Convert {
  return (value) => {
    if (typeof value !== 'string') return value;
    const number = parseExact(value, run);
    // A number would lose digits of a long id, so that stays text.
    if (typeof number === 'bigint') return value;
    if (Number.isFinite(number)) return number;
    if (isMissing(value) || value === 'NaN') return null;
    const problem = `The field ${describe(field)} is declared a number, but has ${describe(value)}`;
    throw new Fault('argument', problem).about({ field });
  };
}

function eachItem(convert: Convert): Convert {
  return (list) => {
    if (!isArray(list)) return list;
    const items = list.map(convert);
    return items.every((item, at) => Object.is(item, list[at])) ? list : items;
  };
}

function eachField(run: DatedRun, fields: DeclaredFields, above: string): Convert | undefined {
  const converters = Object.entries(fields).flatMap(([name, type]) => {
    const convert = converterOf(run, type, above + name);
    return convert ? [[name, convert] as const] : [];
  });
  function copyOf(record: object): object {
    if (isObject(record)) return copyObject(record);
    const copy = {};
    copyMembers(run, copy, record);
    // An instance may give its fields through a handler.
    for (const name of Object.keys(fields)) {
      const value = readMember(run, record, name);
      if (value !== undefined) setOwn(copy, name, value);
    }
    return copy;
  }
  if (converters.length === 0) return undefined;
  return (record) => {
    if (!isReference(record)) return record;
    let copy: object | undefined;
    for (const [name, convert] of converters) {
      const given = readMember(run, record, name);
      const value = convert(given);
      if (!Object.is(value, given)) setOwn((copy ??= copyOf(record)), name, value);
    }
    return copy ?? record;
  };
}

function converterOf(run: DatedRun, type: DeclaredType, field: string): Convert | undefined {
  if (type === 'number') return toNumber(run, field);
  if (type === 'date') return (value) => dateAsText(run.calendar, value);
  if (typeof type === 'string') return undefined;
  if (!isListType(type)) return eachField(run, type, `${field}.`);
  const convert = converterOf(run, type[0], field);
  return convert && eachItem(convert);
}

/** The function that converts the wanted fields of a record, unless none of them can need that. */
export function recordConverter(
  run: DatedRun,
  fields: DeclaredFields | undefined,
  wanted: Projection = 'all',
): Convert | undefined {
  const isWanted = (name: string): boolean =>
    wanted === 'all' || wanted.some(([first]) => first === name);
  const read = Object.entries(fields ?? {}).filter(([name]) => isWanted(name));
  return eachField(run, Object.fromEntries(read), '');
}

/** Whether a reader's vectors are as declared already, so that no record need be built. */
export function isAsDeclared(
  batch: Batch,
  fields: DeclaredFields,
  wanted: readonly FieldPath[],
): boolean {
  return wanted.every((path) => {
    const type = getOwn(fields, path[0]!);
    if (typeof type === 'object') return false;
    if (type === 'number') return batch.column(path)?.kind === 'floats';
    return type !== 'date' || batch.column(path)?.kind === 'codes';
  });
}
