import { ManglerError, readValue, type ReadOptions, type ReadValueResult } from '@mangler/mangler';
import { counted } from '../wording.js';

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
  readonly isList: boolean;
  readonly notes: readonly string[];
}

export interface Refusal {
  readonly refusal: string;
  readonly choices: NonNullable<ManglerError['choices']>;
}

/** A file that has been read. */
export interface Reading extends ReadValueResult {
  readonly source: Source;
}

export async function readSource({ name, blob, options }: Source): Promise<Reading | Refusal> {
  const copy = new Blob([await blob.arrayBuffer()]);
  try {
    const read = await readValue(copy, { ...options, name });
    return { ...read, source: { name, blob: copy, options } };
  } catch (error) {
    if (!(error instanceof ManglerError)) throw error;
    // The page names the file in its headline.
    return { refusal: error.message.replace(`${name}: `, ''), choices: error.choices ?? [] };
  }
}

export function describeReading({ source, format, value, notes, columns }: Reading): Loaded {
  const isList = Array.isArray(value);
  const keys = typeof value === 'object' && value !== null && !isList && Object.keys(value);
  const sizes = [
    isList && counted(value.length, columns ? 'row' : 'record'),
    columns && counted(columns.length, 'column'),
    !isList && (keys ? counted(keys.length, 'key') : 'a single value, with nothing inside it'),
  ];
  const shown = notes.slice(0, MAX_NOTES).map(({ message }) => message);
  const more = notes.length - shown.length;
  return {
    blob: source.blob,
    summary: [FORMAT_NAMES[format], ...sizes].filter(Boolean).join(' · '),
    isList,
    notes: more > 0 ? [...shown, `And ${counted(more, 'more note')}.`] : shown,
  };
}
