import { isArray, type RecordStream } from '@mangler/core';
import { recordStream } from '@mangler/core/internal';
import { streamBatches, toSource, type Records } from '@mangler/script/internal';
import type { ReportExecution } from './execution.js';

const BATCH_SIZE = 1024;

function* slicesOf(records: Records): Generator<Records> {
  for (let at = 0; at < records.length; at += BATCH_SIZE) yield records.slice(at, at + BATCH_SIZE);
}

/** The source in batches, where taking several records at once reads nothing ahead. */
function batchesOf(source: object): Iterable<Records> | AsyncIterable<Records> | undefined {
  if (isArray(source)) return slicesOf(source);
  const stream = source as Partial<RecordStream>;
  return typeof stream.batches === 'function' ? stream.batches() : undefined;
}

/** Runs a report on a source, which it reads only as fast as the rows are taken. */
export function streamReport(given: unknown, start: () => ReportExecution): RecordStream {
  const source = toSource(given);
  const batches = batchesOf(source);
  let execution: ReportExecution;
  const production = streamBatches<unknown>(
    batches ?? source,
    (item) => (batches ? (item as Records) : [item]),
    () => (execution = start()),
  );
  return recordStream({
    ...production,
    columns: () => execution.columns(),
    notes: () => execution.notes(),
  });
}
