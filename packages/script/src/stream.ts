import { isArray, ManglerError } from '@mangler/core';
import { checkAwaited, isIterable, isReference, Source, wrongKind } from '@mangler/core/internal';
import type { Execution } from './execution.js';
import { toRecords } from './records.js';
import type { Records } from './stage.js';

/** A source that never waits still lets the caller's `return()` in, after this many reads. */
const READS_BETWEEN_PAUSES = 1024;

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
function abandon(source: Source<unknown>, error: unknown): unknown {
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

async function* resultsOf<Item>(
  source: Source<Item>,
  toBatch: (item: Item) => Records,
  execution: Execution,
): AsyncGenerator<Records> {
  for (let reads = 1; ; reads++) {
    let next = source.read();
    if (next instanceof Promise || reads % READS_BETWEEN_PAUSES === 0) next = await next;
    if (next.done) break;
    const results = execution.feed(toBatch(next.value), false);
    if (results.length > 0) yield results;
    if (execution.isDone()) break;
  }
  await source.close();
  yield execution.feed([], true);
}

/**
 * The work behind a script's stream: it reads batches only as fast as the results are taken. If
 * `start` refuses, as for a missing variable, the source is closed.
 */
export function streamBatches<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  toBatch: (item: Item) => Records,
  start: () => Execution,
): { batches: AsyncIterator<Records>; close: () => Promise<void> } {
  const source = new Source(items);
  try {
    return { batches: resultsOf(source, toBatch, start()), close: () => source.close() };
  } catch (error) {
    throw abandon(source, error);
  }
}
