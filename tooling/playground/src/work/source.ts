import { placedParts } from '@mangler/core/internal';
import {
  findTables,
  ManglerError,
  readRecords,
  readValue,
  xlsx,
  type Field,
  type MessagePart,
  type ReadOptions,
  type ReadValueResult,
} from '@mangler/mangler';
import type { Place } from '../draft.js';
import { counted, fileSize, PASTED } from '../wording.js';
import { formatNamed, FORMATS } from './formats.js';
import { recordPlaces } from './record-places.js';

const MAX_BYTES = 200_000_000;
const MAX_COLUMNS = 2000;
const MAX_NOTES = 50;
const FORMAT_NAMES: Readonly<Record<string, string>> = {
  jsonl: 'JSON Lines',
  xlsx: 'Workbook',
  parquet: 'Parquet',
};

/** The options of reading, as plain data. */
export interface FileOptions extends Omit<ReadOptions, 'format' | 'formats'> {
  readonly format?: string;
  readonly sourceColumn?: string;
}

/** A file, and how to read it. */
export interface Source {
  readonly name: string;
  readonly blob: Blob;
  readonly options: FileOptions;
}

/** A file, as a program on the user's machine would read it. */
export interface RecipeFile {
  readonly path: string;
  readonly options: FileOptions;
  readonly format: string;
  readonly isList: boolean;
  /** For a table that is no list: the filter that finds its records, unless it is one record. */
  readonly at: string;
}

export interface Loaded {
  /** A copy of the bytes, which stays readable when the file on disk is changed or moved. */
  readonly blob: Blob;
  readonly summary: string;
  readonly format: string;
  readonly isList: boolean;
  /** Where the records may be, the most likely place first. */
  readonly places: readonly [Place, ...Place[]];
  /** The names of a table's columns. */
  readonly columns: readonly string[];
  readonly sheets: readonly string[];
  readonly notes: readonly (readonly MessagePart[])[];
}

export interface Refusal {
  readonly refusal: readonly MessagePart[];
  readonly choices: NonNullable<ManglerError['choices']>;
}

/** A file that has been read. */
export interface Reading extends ReadValueResult {
  readonly source: Source;
  readonly places: Loaded['places'];
  /** For a table: the type and format of each column. */
  readonly fields?: readonly Field[];
  readonly sheets: readonly string[];
}

/** A file as one value, with what only a stream of its records knows: their formats, and their source. */
async function readWhole({
  name,
  blob,
  options,
}: Source): Promise<Pick<Reading, keyof ReadValueResult | 'fields'>> {
  const { sourceColumn, format, ...rest } = options;
  const given = {
    ...rest,
    name,
    format: formatNamed(format) ?? format,
    formats: FORMATS,
  } as ReadOptions;
  const read = await readValue(blob, given);
  const addsColumn = sourceColumn !== undefined && Array.isArray(read.value);
  if (!read.columns && !addsColumn) return read;
  const records = readRecords(blob, { ...given, sourceColumn });
  const value = addsColumn ? await records.toArray() : read.value;
  // The first batch settles the formats.
  if (!addsColumn) for await (const batch of records.batches()) if (batch.length > 0) break;
  const columns = addsColumn ? read.columns && [...records.columns] : read.columns;
  return { ...read, value, columns, fields: records.fields };
}

export async function readSource({ name, blob, options }: Source): Promise<Reading | Refusal> {
  if (blob.size > MAX_BYTES) {
    const sizes = `It is ${fileSize(blob.size)}, and the playground reads up to ${fileSize(MAX_BYTES)}.`;
    const advice = 'Try a part of it here; the mangler command reads a file of any size.';
    return { refusal: [`${sizes} ${advice}`], choices: [] };
  }
  const copy = new Blob([await blob.arrayBuffer()]);
  try {
    const source = { name, blob: copy, options };
    const read = await readWhole(source);
    const { sheets } = read.format === xlsx.name ? await findTables(copy) : { sheets: [] };
    return { ...read, source, sheets, places: recordPlaces(read.value) };
  } catch (error) {
    if (!(error instanceof ManglerError)) throw error;
    return { refusal: placedParts(error), choices: error.choices ?? [] };
  }
}

export function recipeFileOf(
  { source: { name, options }, format, value }: Reading,
  at = '',
): RecipeFile {
  return {
    path: name === PASTED ? `pasted.${format}` : name,
    options,
    format,
    isList: Array.isArray(value),
    at: Array.isArray(value) ? '' : at,
  };
}

export function describeReading({
  source,
  format,
  value,
  notes,
  columns,
  places,
  sheets,
}: Reading): Loaded {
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
    summary: [FORMAT_NAMES[format] ?? format.toUpperCase(), ...sizes, fileSize(source.blob.size)]
      .filter(Boolean)
      .join(' · '),
    format,
    isList,
    places,
    sheets,
    columns: columns?.slice(0, MAX_COLUMNS) ?? [],
    notes: more > 0 ? [...shown, [`And ${counted(more, 'more note')}.`]] : shown,
  };
}
