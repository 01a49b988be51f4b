import { Source } from '@mangler/core/internal';
import type { InputFile } from './input-file.js';

/** A pipe, so that its start can be looked at before it is read. */
export class Replay {
  /** For looking. What is taken from it is kept. */
  readonly start: InputFile;
  /** For the one reading. */
  readonly whole: InputFile;
  readonly #source: Source<Uint8Array>;
  /** Each is asked for once, so none is lost when a look ends while it is on its way. */
  readonly #kept: Promise<Uint8Array | undefined>[] = [];

  constructor(file: InputFile) {
    this.#source = new Source(file.chunks());
    this.start = { ...file, chunks: () => this.#look() };
    this.whole = { ...file, chunks: () => this.#read() };
  }

  close(): Promise<void> {
    return this.#source.close();
  }

  async #next(): Promise<Uint8Array | undefined> {
    const next = await this.#source.read();
    return next.done ? undefined : next.value;
  }

  async *#look(): AsyncGenerator<Uint8Array> {
    for (let at = 0; ; at++) {
      const chunk = await (this.#kept[at] ??= this.#next().then((one) => one && Buffer.from(one)));
      if (!chunk) return;
      yield chunk;
    }
  }

  async *#read(): AsyncGenerator<Uint8Array> {
    for (let chunk; (chunk = await (this.#kept.shift() ?? this.#next()));) yield chunk;
  }
}
