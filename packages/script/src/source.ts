import { isArray, ManglerError } from '@mangler/core';
import { checkAwaited, isIterable, isReference, Source, wrongKind } from '@mangler/core/internal';
import { toRecords } from './records.js';

/** What tells Node's streams and web streams of bytes from those of records. */
interface MaybeBytes {
  readonly readableObjectMode?: boolean;
  getReader?(options: { mode: 'byob' }): { releaseLock(): void };
}

function givesBytes(source: MaybeBytes): boolean {
  if (!source.getReader) return source.readableObjectMode === false;
  try {
    // Only a web stream of bytes has such a reader.
    source.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** Closes a source that will never be read, and gives the error that says why. */
export function abandon(source: { close(): Promise<unknown> }, error: unknown): unknown {
  source.close().catch(() => {});
  return error;
}

/** Refuses what cannot be streamed. An array is given back without its holes. */
export function toSource(source: unknown): Iterable<unknown> | AsyncIterable<unknown> {
  if (isArray(source)) return toRecords('stream', source);
  if (isIterable(source)) return source;
  if (!isReference(source) || !(Symbol.asyncIterator in source || 'getReader' in source)) {
    checkAwaited('stream: the source', source);
    throw wrongKind('stream: the source', 'an iterable or async iterable', source);
  }
  const items = source as AsyncIterable<unknown> & MaybeBytes;
  if (!givesBytes(items)) return items;
  const message = 'stream: the source gives bytes, not records: read it with readRecords';
  throw abandon(new Source(items), new ManglerError('argument', message));
}
