import { TOTAL_WORDS } from '@mangler/core/internal';
import { bytesOf } from '../text/pieces.js';

const STARTS = 1;
const ENDS = 2;

/** A place in the table for up to three bytes, which is the same for ASCII letters in either case. */
function hashOf(word: number): number {
  return Math.imul((word & 0xffffff) | 0x202020, 0x9e3779b1) >>> 18;
}

/** Tells of nearly every cell, by its first and last bytes, that it is no label of a total or a header. */
export class LabelFilter {
  readonly #table = new Uint8Array(1 << 14);

  /** `others` are whole cells to look out for. */
  constructor(others: readonly string[]) {
    for (const word of TOTAL_WORDS) {
      const capital = word[0]!.toUpperCase() + word.slice(1);
      for (const spelling of [word, capital, word.toUpperCase()]) {
        this.#add(spelling, STARTS);
        this.#add(spelling, ENDS);
        this.#add(`${spelling}:`, ENDS);
      }
    }
    for (const other of others) this.#add(other, STARTS);
  }

  mayMatch(view: DataView, start: number, end: number): boolean {
    const table = this.#table;
    const first = view.getInt32(start, true);
    if (end - start < 3) return table[hashOf(first & (end - start === 1 ? 0xff : 0xffff))] !== 0;
    return (
      ((table[hashOf(first)]! & STARTS) | (table[hashOf(view.getInt32(end - 3, true))]! & ENDS)) !==
      0
    );
  }

  #add(text: string, side: number): void {
    const bytes = bytesOf({ text });
    const [first = 0, second = 0, third = 0] = side === STARTS ? bytes : bytes.subarray(-3);
    this.#table[hashOf(first | (second << 8) | (third << 16))]! |= side;
  }
}
