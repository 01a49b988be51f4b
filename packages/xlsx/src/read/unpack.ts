import { damaged } from './faults.js';
import type { ZipEntry } from './zip-directory.js';

declare const DecompressionStream: new (format: 'gzip') => {
  readonly writable: {
    getWriter(): { write(chunk: Uint8Array): Promise<void>; close(): Promise<void> };
  };
  readonly readable: {
    getReader(): {
      read(): Promise<IteratorResult<Uint8Array, undefined>>;
      cancel(): Promise<void>;
    };
  };
};

/** How many bytes are handed over at a time. They give a thousand times as many at the most. */
const STEP = 32_768;
const [STORED, DEFLATED] = [0, 8];

function littleEndian(number: number, length: 2 | 4): number[] {
  return Array.from({ length }, (_, at) => (number >>> (8 * at)) & 0xff);
}

/** An entry as a gzip file, whose reader checks the checksum and the size too. */
function* asGzip({ packed, method, checksum, size }: ZipEntry): Generator<Uint8Array, void> {
  const storedBlock = (isLast: number, length: number): Uint8Array =>
    Uint8Array.of(isLast, ...littleEndian(length, 2), ...littleEndian(~length, 2));
  yield Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
  for (let at = 0; at < packed.length; at += STEP) {
    const step = packed.subarray(at, at + STEP);
    if (method === STORED) yield storedBlock(0, step.length);
    yield step;
  }
  if (method === STORED) yield storedBlock(1, 0);
  yield Uint8Array.of(...littleEndian(checksum, 4), ...littleEndian(size, 4));
}

/** The bytes of an entry, in small chunks, no faster than they are taken. */
export async function* unpack(entry: ZipEntry): AsyncGenerator<Uint8Array, void> {
  if (entry.isEncrypted || (entry.method !== STORED && entry.method !== DEFLATED))
    throw damaged('it is encrypted, or packed in an unknown way', entry.name);
  const { writable, readable } = new DecompressionStream('gzip');
  const [writer, reader, input] = [writable.getWriter(), readable.getReader(), asGzip(entry)];
  const never = new Promise<never>(() => {});
  function write(): Promise<void> {
    const { done, value } = input.next();
    // The reader is told of a failure too.
    return (done ? writer.close().then(() => never) : writer.write(value)).catch(() => never);
  }
  try {
    // Node 20 unpacks all that it is given, whoever waits. So it gets more only when nothing is ready.
    for (let [reading, writing] = [reader.read(), write()]; ;) {
      const next = await Promise.race([reading, writing]);
      if (!next) writing = write();
      else if (next.done) return;
      else {
        yield next.value;
        reading = reader.read();
      }
    }
  } catch (error) {
    throw damaged((error as Error).message, entry.name);
  } finally {
    await reader.cancel().catch(() => {});
  }
}
