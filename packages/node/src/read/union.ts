import type { Note } from '@mangler/core';
import {
  describe,
  say,
  type Projection,
  type Schema,
  type SchemaField,
} from '@mangler/core/internal';
import type { ReadOptions } from '@mangler/formats';
import { inputError } from '@mangler/formats/internal';
import type { Surveyed } from './survey.js';

const KINDS = { number: 'numbers', boolean: 'booleans', text: 'text', date: 'text' };
const MOST_LISTED = 5;

/** An empty file has no header that could lack a column. */
function tablesAmong(files: readonly Surveyed[]): Surveyed[] {
  return files.filter(({ schema }) => schema.fields.length > 0);
}

function namesOf({ schema }: Surveyed): Set<string> {
  return new Set(schema.fields.map(({ name }) => name));
}

/** The fields of all the files, in the order in which they are met. */
export function unionOf(files: readonly Surveyed[]): Schema {
  const union = new Map<string, SchemaField>();
  for (const field of files.flatMap(({ schema }) => schema.fields)) {
    const first = union.get(field.name);
    if (first?.type === undefined) union.set(field.name, field);
    else if (field.type && (field.type !== first.type || field.format !== first.format)) {
      union.set(field.name, {
        name: field.name,
        type: field.type === first.type ? field.type : 'text',
      });
    }
  }
  for (const table of tablesAmong(files).reverse()) {
    const names = namesOf(table);
    for (const [name, field] of union) {
      if (!names.has(name)) union.set(name, { ...field, absentFrom: table.file.name });
    }
  }
  return { fields: [...union.values()], isClosed: files.every(({ schema }) => schema.isClosed) };
}

/** Makes sure that a column which is read means the same in each file: `7` never equals `"7"`. */
export function checkTypes(
  files: readonly Surveyed[],
  wanted: Projection,
  { types = {} }: ReadOptions,
): void {
  if (Object.hasOwn(types, '*')) return;
  const read = wanted === 'all' ? undefined : new Set(wanted.map(([name]) => name));
  const first = new Map<string, { kind: string; file: string }>();
  for (const { file, schema } of files) {
    for (const { name, type } of schema.fields) {
      if (!type || Object.hasOwn(types, name) || read?.has(name) === false) continue;
      const kind = KINDS[type];
      const earlier = first.get(name) ?? { kind, file: file.name };
      first.set(name, earlier);
      if (earlier.kind === kind) continue;
      const cure = { option: 'types', value: { [name]: 'text' } };
      const problem = say`The column ${describe(name)} holds ${earlier.kind} in ${describe(earlier.file)}, but ${kind} in ${describe(file.name)}. Give it one type, as with ${cure}`;
      throw inputError('syntax', problem, { field: name });
    }
  }
}

function difference(verb: string, names: Set<string>, others: Set<string>): string[] {
  const odd = [...names].filter((name) => !others.has(name)).map(describe);
  const more = odd.length > MOST_LISTED ? ', …' : '';
  return odd.length > 0 ? [`${verb} ${odd.slice(0, MOST_LISTED).join(', ')}${more}`] : [];
}

/** Tells of the tables whose columns are not those of the first. */
export function notesOnColumns(files: readonly Surveyed[]): Note[] {
  const [first, ...others] = tablesAmong(files);
  return others.flatMap((table): Note[] => {
    const [usual, own] = [namesOf(first!), namesOf(table)];
    const odd = [...difference('lacks', usual, own), ...difference('adds', own, usual)];
    const message = `The columns are not those of ${describe(first!.file.name)}: it ${odd.join(' and ')}`;
    const about = { source: 'input', file: table.file.name } as const;
    return odd.length > 0 ? [{ code: 'columns', message, ...about, parts: [message] }] : [];
  });
}
