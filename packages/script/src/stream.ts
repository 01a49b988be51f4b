import type { Execution } from './execution.js';
import type { Records } from './stage.js';

/** Runs a script on batches of records, which it reads only as fast as the results are taken. */
export async function* streamBatches(
  batches: Iterable<Records> | AsyncIterable<Records>,
  execution: Execution,
): AsyncGenerator<Records> {
  for await (const batch of batches) {
    const results = execution.feed(batch, false);
    if (results.length > 0) yield results;
    if (execution.isDone()) break;
  }
  yield execution.feed([], true);
}
