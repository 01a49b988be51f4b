import { recordStream } from '../stream/record-stream.js';
import type { RecordStream } from '../stream/stream-types.js';
import type { Field } from '../view/view-types.js';
import { OPEN_SCHEMA, type Scan, type Schema } from './scan.js';

/** A registered symbol, since a reader and a report may each bring a copy of this package. */
const SCAN = /* @__PURE__ */ Symbol.for('@mangler/scan@1');

function fieldsOf(columns: readonly string[], { fields }: Schema): Field[] {
  const known = new Map(fields.map((field) => [field.name, field]));
  return columns.map((name) => {
    const { type = 'any', format } = known.get(name) ?? {};
    return { name, type, ...(format && { format }) };
  });
}

/** The stream of a scan's whole records, from which {@link takeScan} can get the scan back. */
export function streamOfScan<Item = unknown>(scan: Scan): RecordStream<Item> {
  let schema = OPEN_SCHEMA;
  async function* records(): AsyncGenerator<readonly unknown[]> {
    schema = await scan.schema();
    const batches = scan.read({ fields: 'all' });
    for await (const batch of { [Symbol.asyncIterator]: () => batches }) yield batch.rows();
  }
  const stream = recordStream({
    batches: records() as AsyncGenerator<readonly Item[]>,
    close: () => scan.close(),
    columns: () => scan.columns(),
    fields: () => fieldsOf(scan.columns(), schema),
    notes: () => scan.notes(),
  });
  // Asking for the batches reads nothing, and uses up the stream's one reading.
  return Object.defineProperty(stream, SCAN, { value: () => (stream.batches(), scan) });
}

/** The scan behind a stream, if it has one. The stream then counts as read, and the taker closes it. */
export function takeScan(source: object): Scan | undefined {
  return Object.hasOwn(source, SCAN) ? (source as Record<symbol, () => Scan>)[SCAN]!() : undefined;
}
