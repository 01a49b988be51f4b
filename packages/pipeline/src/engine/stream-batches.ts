import { Source } from '@mangler/core/internal';
import { abandon } from '@mangler/script/internal';
import type { Execution } from './execution.js';
import type { Records } from './stage.js';

/** A source that never waits still lets the caller's `return()` in, after this many reads. */
const READS_BETWEEN_PAUSES = 1024;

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
