import { tmpdir } from 'node:os';
import type * as V8 from 'node:v8';
import { writeRecords, type WriteOptions } from '@mangler/formats';
import { CsvSurvey } from '@mangler/formats/internal';
import { withFile } from '../file-error.js';
import { plainRecord } from './plain-record.js';
import { streamOf, type Batched } from './records.js';
import { Spool } from './spool.js';

/**
 * CSV with every column, however late it first appears. The records wait in a temporary file until
 * the last is in. `survey` learns what they are like.
 */
export async function* wholeCsv(
  records: Batched,
  options: WriteOptions,
  survey: CsvSurvey = new CsvSurvey(),
): AsyncGenerator<string> {
  const spool = new Spool(tmpdir());
  // A small result is one batch, and need not wait for this module to load.
  let v8: typeof V8 | undefined;
  let last: readonly unknown[] = [];
  // eslint-disable-next-line @typescript-eslint/require-await -- the writer takes a stream
  async function* again(): AsyncGenerator<readonly unknown[]> {
    for (const bytes of spool.chunks()) yield v8!.deserialize(bytes) as unknown[];
    yield last;
  }
  try {
    for await (const batch of records.batches()) {
      for (const record of batch) survey.add(record);
      if (last.length > 0) {
        const bytes = (v8 ??= await import('node:v8')).serialize(last.map(plainRecord));
        withFile('write a temporary file in', tmpdir(), () => spool.add(bytes));
      }
      last = batch;
    }
    const columns = survey.columns(records.columns);
    yield* writeRecords(streamOf(records, again()), { ...options, columns });
  } finally {
    spool.close();
  }
}
