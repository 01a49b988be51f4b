import type { ManglerError } from '@mangler/core';
import { describe, wrongKind } from '@mangler/core/internal';
import { inputError } from '../input-error.js';

/** The most that a reader is given at once. Larger pieces cost more time and memory. */
export const PIECE_LENGTH = 65_536;

interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}
declare const TextDecoder: new (label: string, options: object) => Decoder;

const ENCODINGS = {
  'windows-1252': 'Windows-1252',
  'utf-16le': 'UTF-16LE',
  'utf-16be': 'UTF-16BE',
};

function makeDecoder(caller: string, encoding: string): Decoder {
  try {
    // The mark is dropped further on, where text that was never bytes loses it too.
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch {
    throw wrongKind(`${caller}: \`encoding\``, 'a label that TextDecoder knows', encoding);
  }
}

/** Turns chunks of text or bytes into short pieces of text, with no character cut in two. */
export class Pieces {
  readonly #caller: string;
  readonly #decoder: Decoder;
  #isAtStart = true;
  /** The first half of a surrogate pair. */
  #half = '';

  constructor(caller: string, encoding = 'utf-8') {
    this.#caller = caller;
    this.#decoder = makeDecoder(caller, encoding);
  }

  *of(chunk: unknown): Generator<string, void> {
    // Room for what the last piece left over.
    const step = PIECE_LENGTH - 4;
    if (typeof chunk === 'string') {
      if (chunk !== '') yield* this.#tidy(this.#decode());
      for (let at = 0; at < chunk.length; at += step) yield* this.#tidy(chunk.slice(at, at + step));
    } else if (ArrayBuffer.isView(chunk)) {
      const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
      // Even parts, so that a stream's chunks of 64 kB leave no scraps.
      const size = Math.ceil(bytes.length / Math.ceil(bytes.length / step));
      for (let at = 0; at < bytes.length; at += size) {
        yield* this.#tidy(this.#decode(bytes.subarray(at, at + size)));
      }
    } else {
      throw wrongKind(`${this.#caller}: each chunk of the source`, 'text or a Uint8Array', chunk);
    }
  }

  *last(): Generator<string, void> {
    yield* this.#tidy(this.#decode());
    if (this.#half) yield this.#half;
  }

  /** With no bytes, it checks that none are left over. */
  #decode(bytes?: Uint8Array): string {
    try {
      return this.#decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw this.#notText();
    }
  }

  *#tidy(text: string): Generator<string, void> {
    if (text === '') return;
    if (text.includes('\0')) throw this.#notText();
    if (this.#isAtStart && text.startsWith('\uFEFF')) text = text.slice(1);
    this.#isAtStart = false;
    text = this.#half + text;
    const isCut = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.#half = isCut ? text.slice(-1) : '';
    if (text.length > this.#half.length) yield isCut ? text.slice(0, -1) : text;
  }

  #notText(): ManglerError {
    const choices = Object.entries(ENCODINGS).map(([encoding, name]) => ({
      label: `Read as ${name}`,
      options: { encoding },
    }));
    const encoding = describe(this.#decoder.encoding);
    const problem = `The input is not text in the encoding ${encoding}; \`encoding\` names another`;
    return inputError('syntax', problem, { choices });
  }
}
