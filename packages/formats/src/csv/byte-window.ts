import type { Piece } from '../text/pieces.js';
import { MARKED_TOGETHER } from './mark-bytes.js';

declare const TextEncoder: new () => {
  encodeInto(text: string, bytes: Uint8Array): { written: number };
};

/** Words are read at any byte, so there is room behind the last. */
const PADDING = MARKED_TOGETHER + 8;
const LF = 10;
const CR = 13;

/** How many UTF-16 code units the character has that starts with a byte. */
function unitsOf(byte: number): number {
  return byte >> 6 === 2 ? 0 : byte >= 0xf0 ? 2 : 1;
}

/** Whether the character that starts at `at` is one that `trim` takes off, beyond those of ASCII. */
export function isWideSpace(bytes: Uint8Array, at: number): boolean {
  const first = bytes[at]!;
  if (first === 0xc2) return bytes[at + 1] === 0xa0;
  const code = ((first & 15) << 12) | ((bytes[at + 1]! & 63) << 6) | (bytes[at + 2]! & 63);
  const isInRange = code === 0x1680 || code >> 7 === 0x40 || code === 0x3000 || code === 0xfeff;
  return first >> 4 === 14 && isInRange && String.fromCharCode(code).trim() === '';
}

/** Whether the character before `end` is a control character, or a space beyond ASCII. */
export function endsInSpace(bytes: Uint8Array, end: number): boolean {
  let at = end - 1;
  while (bytes[at]! >> 6 === 2) at--;
  return bytes[at]! < 32 || (bytes[at]! > 127 && isWideSpace(bytes, at));
}

/** The end of a text as UTF-8, with the way from a place in the one to the same place in the other. */
export class ByteWindow {
  bytes: Uint8Array = new Uint8Array(PADDING);
  view: DataView = new DataView(this.bytes.buffer);
  /** The end of the last line that is surely whole. */
  limit = 0;
  #text = '';
  #start = 0;
  #length = 0;
  #isAscii = true;
  /** One place in both. */
  #byte = 0;
  #unit = 0;

  /** Shows `text` from `start` on. It ends with the piece, if there is one. */
  load(text: string, start: number, piece: Piece | undefined): void {
    const known = piece?.bytes;
    const unknown = text.slice(start, text.length - (known ? piece.text.length : 0));
    const room = 3 * unknown.length + (known?.length ?? 0) + PADDING;
    if (room > this.bytes.length) {
      this.bytes = new Uint8Array(room + (room >> 2));
      this.view = new DataView(this.bytes.buffer);
    }
    const { bytes } = this;
    let length = new TextEncoder().encodeInto(unknown, bytes).written;
    if (known) bytes.set(known, length);
    length += known?.length ?? 0;
    bytes.fill(0, length, length + PADDING);
    this.#text = text;
    this.#unit = this.#start = start;
    this.#byte = 0;
    this.#length = length;
    this.#isAscii = length === text.length - start;
    while (length > 0 && bytes[length - 1] === CR) length--;
    while (length > 0 && bytes[length - 1] !== LF && bytes[length - 1] !== CR) length--;
    this.limit = length;
  }

  /** The place in the text of a byte that starts a character. */
  unitAt(byte: number): number {
    if (this.#isAscii) return this.#start + byte;
    const { bytes } = this;
    const isNearEnd = this.#length - byte < byte - this.#byte;
    let at = isNearEnd ? this.#length : this.#byte;
    let unit = isNearEnd ? this.#text.length : this.#unit;
    while (at < byte) unit += unitsOf(bytes[at++]!);
    while (at > byte) unit -= unitsOf(bytes[--at]!);
    this.#byte = byte;
    return (this.#unit = unit);
  }

  /** The byte of a place in the text that is not before the last one asked about. */
  byteAt(unit: number): number {
    if (this.#isAscii) return unit - this.#start;
    const { bytes } = this;
    while (this.#unit < unit || bytes[this.#byte]! >> 6 === 2)
      this.#unit += unitsOf(bytes[this.#byte++]!);
    return this.#byte;
  }

  /** The text of some bytes. It may keep all the rest alive. */
  slice(start: number, end: number): string {
    return this.#text.slice(this.unitAt(start), this.unitAt(end));
  }
}
