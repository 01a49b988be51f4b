import * as fs from 'node:fs';
import path from 'node:path';

/** A path in this folder that no other run will choose. */
export function unusedPath(folder: string): string {
  return path.join(folder, `.mangler-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Opens a new private file that has no name, and so is gone however the process ends. */
export function openUnnamed(folder: string): number {
  const name = unusedPath(folder);
  const descriptor = fs.openSync(name, 'wx+', 0o600);
  fs.unlinkSync(name);
  return descriptor;
}

/**
 * Keeps chunks of bytes, all but the last in a file that has no name, and so is gone however the
 * process ends. It throws the system's errors.
 */
export class Spool {
  readonly #folder: string;
  readonly #lengths: number[] = [];
  #last: Uint8Array | undefined;
  #descriptor: number | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  add(chunk: Uint8Array): void {
    const earlier = this.#last;
    this.#last = chunk;
    if (!earlier) return;
    fs.writeFileSync((this.#descriptor ??= openUnnamed(this.#folder)), earlier);
    this.#lengths.push(earlier.length);
  }

  /** The chunks, as they were added. */
  *chunks(): Generator<Uint8Array> {
    let position = 0;
    for (const length of this.#lengths) {
      const chunk = Buffer.allocUnsafe(length);
      position += fs.readSync(this.#descriptor!, chunk, 0, length, position);
      yield chunk;
    }
    if (this.#last) yield this.#last;
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}
