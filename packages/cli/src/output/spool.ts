import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { withFile } from '../failure.js';
import { uniqueName } from './destination.js';

const LENGTH_BYTES = 4;

/** Keeps batches of records, all but the last in a temporary file, and gives them back unchanged. */
export class Spool {
  #last: readonly unknown[] | undefined;
  #descriptor: number | undefined;
  #size = 0;

  async add(batch: readonly unknown[]): Promise<void> {
    const earlier = this.#last;
    this.#last = batch;
    if (!earlier) return;
    const bytes = (await import('node:v8')).serialize(earlier);
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(bytes.length);
    withFile('write a temporary file in', tmpdir(), () => {
      const descriptor = (this.#descriptor ??= open());
      for (const part of [length, bytes]) fs.writeFileSync(descriptor, part);
    });
    this.#size += LENGTH_BYTES + bytes.length;
  }

  async *batches(): AsyncGenerator<readonly unknown[]> {
    let position = 0;
    const read = (length: number): Buffer => {
      const bytes = Buffer.allocUnsafe(length);
      position += fs.readSync(this.#descriptor!, bytes, 0, length, position);
      return bytes;
    };
    while (position < this.#size) {
      const { deserialize } = await import('node:v8');
      yield deserialize(read(read(LENGTH_BYTES).readUInt32LE())) as unknown[];
    }
    if (this.#last) yield this.#last;
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
  }
}

/** The file loses its name at once, so that it is gone however the process ends. */
function open(): number {
  const name = path.join(tmpdir(), uniqueName());
  const descriptor = fs.openSync(name, 'wx+', 0o600);
  fs.unlinkSync(name);
  return descriptor;
}
