import { FORMATS } from './built-in-formats.js';
import type { ReadFormat } from './format-reader.js';
import type { PartBatches } from './content.js';

/** All that it takes to read a file on from any line. It is plain data. */
export interface PartRecipe {
  readonly format: ReadFormat;
  readonly own: unknown;
}

/** A byte order mark is dropped at the start of any input, which inside a file it must not be. */
function* withoutMark(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let isFirst = true;
  for (const chunk of chunks) {
    if (isFirst && chunk[0] === 0xef && chunk[1] === 0xbb)
      throw new RangeError('A part starts with a mark');
    isFirst = false;
    yield chunk;
  }
}

/**
 * Reads some whole lines of a file, by the recipe of its scan. The batches count only if that scan then
 * passes the summary that this ends with. Whatever it throws, the lines are for that scan to read.
 */
export function readPart(recipe: unknown, chunks: Iterable<Uint8Array>): PartBatches {
  const { format, own } = recipe as PartRecipe;
  return FORMATS[format].readPart!(own as never, withoutMark(chunks));
}
