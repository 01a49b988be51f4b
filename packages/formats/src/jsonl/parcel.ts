import { decodeUtf8 } from '../vectors/decode-utf8.js';
import type { Wanted } from './wanted.js';

/** Checked values that must be built. One `JSON.parse` for a batch costs far less than one for each. */
export class Parcel {
  /** Their bytes, each after a comma. */
  #view = new DataView(new ArrayBuffer(0));
  #filled = 0;
  #entries: { readonly wanted: Wanted; readonly row: number; readonly start: number }[] = [];

  add(view: DataView, start: number, end: number, wanted: Wanted, row: number): void {
    let to = this.#filled;
    this.#entries.push({ wanted, row, start: to });
    this.#filled += end - start + 1;
    if (this.#filled + 4 > this.#view.byteLength) {
      const larger = new Uint8Array(2 * this.#filled + 4);
      larger.set(new Uint8Array(this.#view.buffer));
      this.#view = new DataView(larger.buffer);
    }
    const own = this.#view;
    own.setUint8(to++, 44);
    for (let at = start; at < end; at += 4, to += 4)
      own.setInt32(to, view.getInt32(at, true), true);
  }

  /** Takes back those of the latest row. */
  drop(row: number): void {
    while (this.#entries.at(-1)?.row === row) this.#filled = this.#entries.pop()!.start;
  }

  /** Builds them, gives each to its row, and is empty again. */
  deliver(): void {
    if (this.#filled === 0) return;
    const values = JSON.parse(`[${decodeUtf8(this.#view, 1, this.#filled)}]`) as unknown[];
    this.#entries.forEach(({ wanted, row }, at) => wanted.put(row, values[at]));
    this.#entries = [];
    this.#filled = 0;
  }
}
