import { recordStream } from '@mangler/core/internal';
import { toSource } from '@mangler/script/internal';
import type { Execution } from './engine/execution.js';
import { streamBatches } from './engine/stream-batches.js';

/** Runs a script on a source, one record at a time, so that it never reads ahead of the results. */
export function streamThrough(
  source: unknown,
  start: () => Execution,
): AsyncIterableIterator<unknown> {
  const stream = recordStream(streamBatches(toSource(source), (record) => [record], start));
  return stream[Symbol.asyncIterator]() as AsyncIterableIterator<unknown>;
}
