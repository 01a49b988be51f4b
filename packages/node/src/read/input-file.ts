import * as fs from 'node:fs';
import type { ReadOptions } from '@mangler/formats';
import { SLICES } from '@mangler/formats/internal';
import { FileError, withFile } from '../file-error.js';
import { KNOWN_FORMATS } from '../known-formats.js';
import { isPacked } from '../packed.js';
import { statsAt } from '../stats.js';
import { chunksOfFile, slicesOfFile } from './chunks.js';
import { gunzip } from './gunzip.js';

/** A file that has not been opened yet. */
export interface InputFile {
  /** What messages call it. Its extension tells its format, and whether it is packed. */
  readonly name: string;
  /** Whether it lies on a disk, and so can be read more than once. */
  readonly isStored: boolean;
  /** Its bytes, as they are stored. A chunk may be overwritten when the next is asked for. */
  readonly chunks: () => AsyncIterable<Uint8Array>;
  /** Set for a stored file that can be read from any place, as threads do, in place of its `chunks`. */
  readonly place?: { readonly path: string; readonly size: number } | undefined;
  /** Is told how far the file has been read from its `place`. */
  readonly onRead?: ((position: number) => void) | undefined;
  /** Makes something else of the unpacked bytes, before a reader gets them. With a `place`, it must hand on each chunk as it is. */
  readonly translate?: (bytes: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

/** Checks that a file can be opened, so that a wrong name is met before any record is. */
export function fileAt(path: string): InputFile & { readonly stats: fs.Stats } {
  const stats = withFile(
    'open',
    path,
    () => (fs.accessSync(path, fs.constants.R_OK), statsAt(path)),
  );
  if (stats.isDirectory()) throw new FileError('open', path, 'it is a folder');
  const place = stats.isFile() ? { path, size: stats.size } : undefined;
  return { name: path, place, isStored: stats.isFile(), chunks: () => chunksOfFile(path), stats };
}

/** What a reader is given of a file. */
export function bytesOf(file: InputFile): AsyncIterable<Uint8Array> {
  const { name, chunks, translate, place, onRead } = file;
  const unpacked = isPacked(name) ? gunzip(chunks(), name) : chunks();
  const bytes = translate?.(unpacked) ?? unpacked;
  if (!place || isPacked(name)) return bytes;
  return Object.assign(bytes, { [SLICES]: slicesOfFile(place.path, place.size, onRead) });
}

/** The options that a reader is given for a file. */
export function optionsOf<Options extends ReadOptions>(file: InputFile, options: Options): Options {
  const formats = [...(options.formats ?? []), ...KNOWN_FORMATS];
  return { ...options, formats, name: file.name };
}
