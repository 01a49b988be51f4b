import { isObject } from '@mangler/core';
import {
  describe,
  say,
  setOwn,
  type Batch,
  type Schema,
  type Vector,
} from '@mangler/core/internal';
import { inputError } from './input-error.js';
import { AS_WRITTEN } from './table/batch-filler.js';

function taken(field: string): Error {
  const option = 'sourceColumn';
  const problem = say`There is a column ${describe(field)} already. Give ${{ option }} another name`;
  return inputError('collision', problem, { field, option });
}

/** Where a record comes from: its file without the folder, its sheet, or both. */
export function sourceOf(
  path: string | undefined,
  sheet: string | undefined,
  hasOthers: boolean,
): string | null {
  const file = path?.replace(/^.*[/\\]/s, '') ?? null;
  if (sheet === undefined) return file;
  return hasOthers ? `${file}/${sheet}` : sheet;
}

/** A schema with the column that names each record's source. */
export function schemaWithSource(schema: Schema, name: string | undefined): Schema {
  if (name === undefined || schema.fields.length === 0) return schema;
  if (schema.fields.some((field) => field.name === name)) throw taken(name);
  return { ...schema, fields: [...schema.fields, { name, type: 'text' }] };
}

/** A batch with that column. What is no object has no place for it. */
export function batchWithSource(batch: Batch, name: string, source: string | null): Batch {
  function withSource(record: unknown): unknown {
    if (!isObject(record)) return record;
    if (Object.hasOwn(record, name)) throw taken(name);
    const copy = { ...record };
    setOwn(copy, name, source);
    return copy;
  }
  let records: unknown[] | undefined;
  return {
    ...batch,
    column(path): Vector | undefined {
      if (path[0] === name && path.length === 1)
        return { kind: 'codes', codes: new Int32Array(batch.length), dictionary: [source] };
      const vector = batch.column(path);
      if (path[0] !== AS_WRITTEN || vector?.kind !== 'values') return vector;
      return { kind: 'values', values: vector.values.map(withSource) };
    },
    rows: () => (records ??= batch.rows().map(withSource)),
  };
}
