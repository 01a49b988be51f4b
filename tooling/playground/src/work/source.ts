import { placedParts } from '@mangler/core/internal';
import {
  ManglerError,
  readValue,
  type MessagePart,
  type ReadOptions,
  type ReadValueResult,
} from '@mangler/mangler';
import type { Place } from '../draft.js';
import { counted, fileSize, PASTED } from '../wording.js';
import type { RecipeFile } from './recipe.js';

const MAX_BYTES = 200_000_000;
const MAX_COLUMNS = 2000;
const MAX_NOTES = 50;
const FORMAT_NAMES = { json: 'JSON', jsonl: 'JSON Lines', csv: 'CSV' };

/** A file, and how to read it. */
export interface Source {
  readonly name: string;
  readonly blob: Blob;
  readonly options: ReadOptions;
}

export interface Loaded {
  /** A copy of the bytes, which stays readable when the file on disk is changed or moved. */
  readonly blob: Blob;
  readonly summary: string;
  /** Where the records most likely are. */
  readonly start: Place;
  /** The names of a CSV file's columns. */
  readonly columns: readonly string[];
  readonly notes: readonly (readonly MessagePart[])[];
}

export interface Refusal {
  readonly refusal: readonly MessagePart[];
  readonly choices: NonNullable<ManglerError['choices']>;
}

/** A file that has been read. */
export interface Reading extends ReadValueResult {
  readonly source: Source;
}

export async function readSource({ name, blob, options }: Source): Promise<Reading | Refusal> {
  if (blob.size > MAX_BYTES) {
    const sizes = `It is ${fileSize(blob.size)}, and the playground reads up to ${fileSize(MAX_BYTES)}.`;
    const advice = 'Try a part of it here; the mangler command reads a file of any size.';
    return { refusal: [`${sizes} ${advice}`], choices: [] };
  }
  const copy = new Blob([await blob.arrayBuffer()]);
  try {
    const read = await readValue(copy, { ...options, name });
    return { ...read, source: { name, blob: copy, options } };
  } catch (error) {
    if (!(error instanceof ManglerError)) throw error;
    return { refusal: placedParts(error), choices: error.choices ?? [] };
  }
}

export function recordsOf({ value }: Reading): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}

export function recipeFileOf({ source: { name, options }, format, value }: Reading): RecipeFile {
  return {
    path: name === PASTED ? `pasted.${format}` : name,
    options,
    isList: Array.isArray(value),
  };
}

export function describeReading({ source, format, value, notes, columns }: Reading): Loaded {
  const isList = Array.isArray(value);
  const keys = typeof value === 'object' && value !== null && !isList && Object.keys(value);
  const sizes = [
    isList && counted(value.length, columns ? 'row' : 'record'),
    columns && counted(columns.length, 'column'),
    !isList && (keys ? counted(keys.length, 'key') : 'a single value, with nothing inside it'),
  ];
  const shown = notes.slice(0, MAX_NOTES).map(placedParts);
  const more = notes.length - shown.length;
  return {
    blob: source.blob,
    summary: [FORMAT_NAMES[format], ...sizes, fileSize(source.blob.size)]
      .filter(Boolean)
      .join(' · '),
    start: { filter: isList ? '^[]' : '^?', wholeArrays: isList && value.some(Array.isArray) },
    columns: columns?.slice(0, MAX_COLUMNS) ?? [],
    notes: more > 0 ? [...shown, [`And ${counted(more, 'more note')}.`]] : shown,
  };
}
