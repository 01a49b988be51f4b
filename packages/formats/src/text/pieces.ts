import { ManglerError } from '@mangler/core';
import { describe, say, spellParts, wrongKind } from '@mangler/core/internal';
import { CheckedBytes, CheckedPiece } from './checked-bytes.js';

/** The most that a reader is given at once. From 128 kB on, the engine gives each text pages of its own, which is slow. */
export const PIECE_LENGTH = 131_000;
/** Leaves room for what the last piece left over. */
const STEP = PIECE_LENGTH - 4;

interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}
declare const TextDecoder: new (label: string, options: object) => Decoder;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** Some whole characters of a file, none of them zero. */
export interface Piece {
  readonly text: string;
  /** The same as UTF-8, where the source had that. */
  readonly bytes?: Uint8Array | undefined;
  /** Whether the next piece, or a fault in it, is in hand already, so that a batch need not end here. */
  readonly isFollowed?: boolean;
}

/** A piece as UTF-8. Half of a surrogate pair, which only a source of text can have, becomes U+FFFD. */
export function bytesOf({ text, bytes }: Piece): Uint8Array {
  return bytes ?? new TextEncoder().encode(text);
}

/** Thrown for bytes that are not text. */
export class NotText extends Error {
  /** `before` is the text between the last piece and the fault. */
  constructor(
    readonly before: string,
    readonly isZero: boolean,
  ) {
    super();
  }
}

function makeDecoder(encoding: string): Decoder {
  // The mark is dropped further on, where text that was never bytes loses it too.
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

/** How many bytes of UTF-8 are left without a last character that is not whole. */
function wholeLength(bytes: Uint8Array): number {
  const { length } = bytes;
  for (let back = 1; back <= 3 && back <= length; back++) {
    const byte = bytes[length - back]!;
    if (byte >> 6 !== 2) return Math.clz32(~(byte << 24)) > back ? length - back : length;
  }
  return length;
}

/** A piece that ends with a line need not be joined to the next, which would copy that. */
function afterLine(bytes: Uint8Array, from: number, to: number): number {
  return from + bytes.subarray(from, to).indexOf(10) + 1;
}

/** The text of the longest start of some bytes that can be decoded. */
function decodeStart(bytes: Uint8Array, encoding: string): string {
  let text = '';
  for (let good = 0, bad = bytes.length; bad - good > 1;) {
    const middle = (good + bad) >> 1;
    try {
      text = makeDecoder(encoding).decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}

/** Turns chunks of text or bytes into short pieces, with no character cut in two. */
export class Pieces {
  readonly #caller: string;
  readonly #decoder: Decoder;
  #isAtStart = true;
  /** The first half of a surrogate pair. */
  #half = '';
  /** The first bytes of a character of UTF-8. */
  #begun: Uint8Array = new Uint8Array(0);

  constructor(caller: string, encoding = 'utf-8') {
    this.#caller = caller;
    try {
      this.#decoder = makeDecoder(encoding);
    } catch {
      const option = 'encoding';
      const parts = say`${{ option }} must be a label that TextDecoder knows, got ${describe(encoding)}`;
      throw new ManglerError('argument', `${caller}: ${spellParts(parts)}`, { option, parts });
    }
  }

  get encoding(): string {
    return this.#decoder.encoding;
  }

  *of(chunk: unknown): Generator<Piece, void> {
    if (typeof chunk === 'string') {
      if (chunk !== '') yield* this.#endBytes();
      for (let at = 0; at < chunk.length; at += STEP) yield* this.#tidy(chunk.slice(at, at + STEP));
    } else if (ArrayBuffer.isView(chunk)) {
      const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
      // Even parts, so that a chunk leaves no scrap.
      const size = Math.ceil(bytes.length / Math.ceil(bytes.length / STEP));
      for (let at = 0, end; at < bytes.length; at = end) {
        end = bytes.length - at <= STEP ? bytes.length : afterLine(bytes, at + size, at + STEP);
        // Four bytes are sure to give a character.
        const isFollowed = end + 4 <= bytes.length;
        const part = bytes.subarray(at, end);
        if (chunk instanceof CheckedBytes && this.#standsAlone(part)) {
          yield new CheckedPiece(part, isFollowed);
          continue;
        }
        for (const { text, bytes: whole } of this.#ofBytes(part))
          yield { text, bytes: whole, isFollowed };
      }
    } else {
      throw wrongKind(`${this.#caller}: each chunk of the source`, 'text or a Uint8Array', chunk);
    }
  }

  *last(): Generator<Piece, void> {
    yield* this.#endBytes();
    if (this.#half) yield { text: this.#half };
  }

  /** Whether some UTF-8 needs nothing that came before it, and leaves nothing over. */
  #standsAlone(part: Uint8Array): boolean {
    const isClear = !this.#isAtStart && this.#begun.length === 0 && !this.#half;
    return isClear && this.encoding === 'utf-8' && part.at(-1)! < 128;
  }

  #ofBytes(part: Uint8Array): Iterable<Piece> {
    if (this.encoding !== 'utf-8') return this.#tidy(this.#decode(part, true));
    let bytes = part;
    if (this.#begun.length > 0) {
      bytes = new Uint8Array(this.#begun.length + part.length);
      bytes.set(this.#begun);
      bytes.set(part, this.#begun.length);
    }
    // Scanners need bytes and text to end together, and a decoder is faster if it holds nothing over.
    const whole = bytes.subarray(0, wholeLength(bytes));
    this.#begun = bytes.slice(whole.length);
    return this.#tidy(this.#decode(whole, false), whole);
  }

  /** Checks that no bytes are left over. */
  #endBytes(): Iterable<Piece> {
    return this.#tidy(this.#decode(this.#begun, false));
  }

  #decode(bytes: Uint8Array, stream: boolean): string {
    try {
      return this.#decoder.decode(bytes, { stream });
    } catch {
      const [before, afterZero] = decodeStart(bytes, this.encoding).split('\0', 2);
      throw new NotText(before!, afterZero !== undefined);
    }
  }

  *#tidy(given: string, bytes?: Uint8Array): Generator<Piece, void> {
    if (given === '') return;
    if (given.includes('\0')) throw new NotText(given.slice(0, given.indexOf('\0')), true);
    const hasMark = this.#isAtStart && given.startsWith('\uFEFF');
    const isAsGiven = !hasMark && !this.#half;
    const text = this.#half + (hasMark ? given.slice(1) : given);
    this.#isAtStart = false;
    const isCut = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.#half = isCut ? text.slice(-1) : '';
    if (text.length > this.#half.length)
      yield { text: isCut ? text.slice(0, -1) : text, bytes: isAsGiven ? bytes : undefined };
  }
}
