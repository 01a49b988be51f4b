import * as fs from 'node:fs';
import type { FileSlices } from '@mangler/formats';
import { awaitFile, FileError } from '../file-error.js';
import { statsAt } from '../stats.js';

/** With the rest of a line, it makes two of a reader's pieces. */
export const CHUNK_BYTES = 250_000;
const SHRUNK = 'it became shorter while it was read';

/**
 * The rest of an open file, in chunks of which each is overwritten when the next is asked for. A
 * stored file is read one chunk ahead, which another thread does.
 */
export async function* chunksAt(descriptor: number, name: string): AsyncGenerator<Uint8Array> {
  const before = statsAt(descriptor);
  const buffers = [0, 1].map(() => Buffer.allocUnsafeSlow(CHUNK_BYTES));
  // It never rejects, since nobody may be waiting for it yet.
  const read = (): Promise<Buffer | Error> =>
    new Promise((resolve) => {
      const buffer = buffers.reverse()[0]!;
      fs.read(descriptor, buffer, 0, buffer.length, null, (error, length) =>
        resolve(error ?? buffer.subarray(0, length)),
      );
    });
  let ahead: ReturnType<typeof read> | undefined;
  try {
    for (;;) {
      const chunk = await (ahead ?? read());
      if (chunk instanceof Error) throw new FileError('read', name, chunk);
      if (chunk.length === 0) break;
      if (before.isFile()) ahead = read();
      yield chunk;
    }
  } finally {
    await ahead;
  }
  checkNotShrunk(descriptor, before, name);
}

export function checkNotShrunk(descriptor: number, before: fs.Stats, name: string): void {
  if (before.isFile() && fs.fstatSync(descriptor).size < before.size) {
    throw new FileError('read', name, SHRUNK);
  }
}

/** The same for a file that is not open yet. */
export async function* chunksOfFile(path: string): AsyncGenerator<Uint8Array> {
  const descriptor = await awaitFile<number>('open', path, (done) => fs.open(path, 'r', done));
  try {
    yield* chunksAt(descriptor, path);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A stored file, for a format that reads only parts of it. Nothing stays open between two reads. */
export function slicesOfFile(
  path: string,
  size: number,
  onRead?: (total: number) => void,
): FileSlices {
  let total = 0;
  async function read(start: number, end: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, size) - start));
    const descriptor = await awaitFile<number>('open', path, (done) => fs.open(path, 'r', done));
    try {
      for (let at = 0; at < bytes.length;) {
        const length = await awaitFile<number>('read', path, (done) =>
          fs.read(descriptor, bytes, at, bytes.length - at, start + at, done),
        );
        if (length === 0) throw new FileError('read', path, SHRUNK);
        at += length;
      }
    } finally {
      fs.closeSync(descriptor);
    }
    onRead?.((total += bytes.length));
    return bytes;
  }
  return { size, read };
}
