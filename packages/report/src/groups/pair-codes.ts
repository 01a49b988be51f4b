import type { Run } from '@mangler/expr/internal';
import { grown } from './grown.js';

const STEPS_PER_PAIR = 3;

function oddFactor(): number {
  return (Math.random() * 2 ** 32) | 1;
}

/** Numbers the different pairs of two codes from 0, in the order first seen. */
export class PairCodes {
  count = 0;
  /** The two codes of each pair, one after the other. */
  pairs: Int32Array = new Int32Array(0);
  /** An open-addressed table of each pair's number plus 1. It is at most half full. */
  #slots = new Int32Array(16);
  #shift = 28;
  // Secret, so that a script cannot make all its pairs collide.
  readonly #leftFactor = oddFactor();
  readonly #rightFactor = oddFactor();

  constructor(private readonly run: Run) {}

  /** Writes the number of each pair. `into` may be one of the two arrays. */
  encode(lefts: Int32Array, rights: Int32Array, length: number, into: Int32Array): void {
    this.run.charge(length);
    for (let at = 0; at < length; at++) {
      const left = lefts[at]!;
      const right = rights[at]!;
      const slot = this.#slotOf(left, right);
      into[at] = (this.#slots[slot]! || this.#add(slot, left, right)) - 1;
    }
  }

  /** The slot that has a pair, or the empty one in which it belongs. */
  #slotOf(left: number, right: number): number {
    const slots = this.#slots;
    const { pairs } = this;
    const mixed = Math.imul(left, this.#leftFactor) + Math.imul(right, this.#rightFactor);
    let slot = Math.imul(mixed ^ (mixed >>> 16), 0x2c1b3c6d) >>> this.#shift;
    for (let found; (found = slots[slot]!) !== 0; slot = (slot + 1) & (slots.length - 1)) {
      if (pairs[2 * found - 2] === left && pairs[2 * found - 1] === right) break;
    }
    return slot;
  }

  #add(slot: number, left: number, right: number): number {
    this.run.charge(STEPS_PER_PAIR);
    const count = (this.#slots[slot] = ++this.count);
    const pairs = (this.pairs = grown(this.pairs, 2 * count));
    pairs[2 * count - 2] = left;
    pairs[2 * count - 1] = right;
    if (2 * count <= this.#slots.length) return count;
    this.#slots = new Int32Array(2 * this.#slots.length);
    this.#shift--;
    for (let pair = 0; pair < count; pair++) {
      this.#slots[this.#slotOf(pairs[2 * pair]!, pairs[2 * pair + 1]!)] = pair + 1;
    }
    return count;
  }
}
