import { recordStream } from '../stream/record-stream.js';
import type { RecordStream } from '../stream/stream-types.js';
import type { Scan } from './scan.js';

/** A registered symbol, since a reader and a report may each bring a copy of this package. */
const SCAN = /* @__PURE__ */ Symbol.for('@mangler/scan@1');

async function* recordsOf(scan: Scan): AsyncGenerator<readonly unknown[]> {
  const batches = scan.read({ fields: 'all' });
  for await (const batch of { [Symbol.asyncIterator]: () => batches }) yield batch.rows();
}

/** The stream of a scan's whole records, from which {@link takeScan} can get the scan back. */
export function streamOfScan<Item = unknown>(scan: Scan): RecordStream<Item> {
  const stream = recordStream({
    batches: recordsOf(scan) as AsyncGenerator<readonly Item[]>,
    close: () => scan.close(),
    columns: () => scan.columns(),
    notes: () => scan.notes(),
  });
  // Asking for the batches reads nothing, and uses up the stream's one reading.
  return Object.defineProperty(stream, SCAN, { value: () => (stream.batches(), scan) });
}

/** The scan behind a stream, if it has one. The stream then counts as read, and the taker closes it. */
export function takeScan(source: object): Scan | undefined {
  return Object.hasOwn(source, SCAN) ? (source as Record<symbol, () => Scan>)[SCAN]!() : undefined;
}
