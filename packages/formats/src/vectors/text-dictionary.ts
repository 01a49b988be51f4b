import { copyText } from '@mangler/core/internal';
import { decodeUtf8 } from './decode-utf8.js';

// A slot of the table is four words. The last is a code, times 16, plus a tag; 0 is a free slot.
// A short text lies in the other three, so that finding it touches one line of the cache, and its
// tag is its length plus one. For a long text they are its hash, its length and its place in the store.
const SHORT = 12;
const LONG_TAG = 15;
const FIRST_SLOTS = 256;
/** Texts that were made to collide push each other out, and are only converted again. */
const MAX_PROBES = 48;

/** Past either, a dictionary whose texts seldom came again is given up. Twice as much is the most. */
const MANY_ENTRIES = 120_000;
const MANY_BYTES = 4_000_000;

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** For each length of a short text, the bits of its three words that belong to it. */
const MASKS = /* @__PURE__ */ Int32Array.from({ length: 4 * (SHORT + 1) }, (_, at) => {
  const bytes = (at >> 2) - 4 * (at & 3);
  return bytes >= 4 ? -1 : (1 << (8 * Math.max(bytes, 0))) - 1;
});

/** A word of a short text. It has no branch, since lengths cannot be foreseen. */
function wordAt(view: DataView, start: number, length: number, word: number): number {
  return view.getInt32(start + 4 * word, true) & MASKS[4 * length + word]!;
}

function hashOfLong(view: DataView, start: number, end: number): number {
  // The last word overlaps the one before it, so none needs a mask.
  let hash = view.getInt32(end - 4, true);
  for (let from = start; from < end - 4; from += 4) hash = mix(hash, view.getInt32(from, true));
  return hash;
}

/** Where in a table the search for a slot starts. */
export function homeOf(first: number, second: number, third: number, mask: number): number {
  // The three products need not wait for each other.
  const sum =
    Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca6b) + Math.imul(third, 0xc2b2ae35);
  const hash = Math.imul(sum ^ (sum >>> 16), 0x27d4eb2f);
  return ((hash ^ (hash >>> 15)) << 2) & mask;
}

/** The distinct texts of one column, found by their bytes. Each is decoded and converted once. */
export class TextDictionary {
  /** What each code stands for. Only {@link nextBatch} puts another array here. */
  entries: unknown[] = [];
  readonly #convert: (text: string) => unknown;
  #slots = new Int32Array(4 * FIRST_SLOTS);
  #mask = 4 * FIRST_SLOTS - 1;
  #store = new Int32Array(0);
  #stored = 0;
  #byValue = new Map<unknown, number>();
  #bytes = 0;
  #rows = 0;
  #isGivenUp = false;

  /** `convert` gives the primitive that a text stands for. If it throws, nothing is kept. */
  constructor(convert: (text: string) => unknown) {
    this.#convert = convert;
  }

  /** The code of some valid UTF-8. The view must go on for twelve bytes after `start`, and three after `end`. */
  codeOf(view: DataView, start: number, end: number): number {
    const code = this.find(view, start, end);
    return code >= 0 ? code : this.#learn(view, start, end, ~code);
  }

  /** The same for a text that it knows. For another, it gives the complement of a slot that may take it. */
  find(view: DataView, start: number, end: number): number {
    const length = end - start;
    if (length > SHORT) return this.#findLong(view, start, end);
    const first = wordAt(view, start, length, 0);
    const second = wordAt(view, start, length, 1);
    const third = wordAt(view, start, length, 2);
    const slots = this.#slots;
    const mask = this.#mask;
    let at = homeOf(first, second, third, mask);
    for (let probes = MAX_PROBES; probes > 0; probes--, at = (at + 4) & mask) {
      const last = slots[at + 3]!;
      if (last === 0) break;
      const differences =
        (slots[at]! ^ first) | (slots[at + 1]! ^ second) | (slots[at + 2]! ^ third);
      if ((differences | ((last & 15) ^ (length + 1))) === 0) return last >> 4;
    }
    return ~at;
  }

  /** The code of a value that needs no converting. */
  codeOfValue(value: string | boolean | null | undefined): number {
    let code = this.#byValue.get(value);
    if (code === undefined) {
      const entry = typeof value === 'string' ? copyText(value) : value;
      if (typeof entry === 'string') this.#bytes += entry.length;
      this.#byValue.set(entry, (code = this.entries.push(entry) - 1));
    }
    return code;
  }

  /**
   * Called between batches, with the length of the last. A dictionary that has grown too large
   * starts again, with new `entries`. On a column of unique texts it does so for each batch.
   */
  nextBatch(rows: number): void {
    const { length } = this.entries;
    this.#rows += rows;
    if (!this.#isGivenUp) {
      const fullness = Math.max(length / MANY_ENTRIES, this.#bytes / MANY_BYTES);
      if (fullness < 1) return;
      this.#isGivenUp = this.#rows < 1.1 * length;
      if (!this.#isGivenUp && fullness < 2) return;
      this.#slots = new Int32Array(4 * FIRST_SLOTS);
      this.#mask = 4 * FIRST_SLOTS - 1;
      this.#store = new Int32Array(0);
    }
    this.entries = [];
    this.#byValue = new Map();
    this.#stored = this.#bytes = this.#rows = 0;
  }

  #findLong(view: DataView, start: number, end: number): number {
    if (this.#isGivenUp) return -1;
    const length = end - start;
    const lastWord = view.getInt32(end - 4, true);
    const hash = hashOfLong(view, start, end);
    const slots = this.#slots;
    const store = this.#store;
    let at = homeOf(hash, length, 0, this.#mask);
    for (let probes = MAX_PROBES; probes > 0; probes--, at = (at + 4) & this.#mask) {
      const last = slots[at + 3]!;
      if (last === 0) break;
      if (slots[at] !== hash || slots[at + 1] !== length || (last & 15) !== LONG_TAG) continue;
      let place = slots[at + 2]!;
      let from = start;
      for (; from < end - 4 && store[place] === view.getInt32(from, true); from += 4) place++;
      if (from >= end - 4 && store[place] === lastWord) return last >> 4;
    }
    return ~at;
  }

  #learn(view: DataView, start: number, end: number, slot: number): number {
    const length = end - start;
    this.#bytes += length;
    const code = this.entries.push(this.#convert(decodeUtf8(view, start, end))) - 1;
    if (this.#isGivenUp || length >= MANY_BYTES) return code;
    if (length > SHORT) {
      const place = this.#keep(view, start, end);
      this.#fill(slot, hashOfLong(view, start, end), length, place, (code << 4) | LONG_TAG);
    } else {
      const word = (at: number): number => wordAt(view, start, length, at);
      this.#fill(slot, word(0), word(1), word(2), (code << 4) | (length + 1));
    }
    return code;
  }

  /** Copies a long text's words to the store, and returns their place. */
  #keep(view: DataView, start: number, end: number): number {
    const place = this.#stored;
    this.#stored += (end - start + 3) >> 2;
    if (this.#stored > this.#store.length) {
      const larger = new Int32Array(2 * this.#stored);
      larger.set(this.#store);
      this.#store = larger;
    }
    for (let at = place, from = start; at < this.#stored; at++, from += 4) {
      this.#store[at] = view.getInt32(Math.min(from, end - 4), true);
    }
    return place;
  }

  #fill(at: number, first: number, second: number, third: number, last: number): void {
    const slots = this.#slots;
    slots[at] = first;
    slots[at + 1] = second;
    slots[at + 2] = third;
    slots[at + 3] = last;
    if (8 * this.entries.length > slots.length) this.#grow();
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    const mask = (this.#mask = slots.length - 1);
    for (let from = 0; from < old.length; from += 4) {
      const last = old[from + 3]!;
      if (last === 0) continue;
      const third = (last & 15) === LONG_TAG ? 0 : old[from + 2]!;
      let at = homeOf(old[from]!, old[from + 1]!, third, mask);
      for (let probes = MAX_PROBES; probes > 0 && slots[at + 3] !== 0; probes--) {
        at = (at + 4) & mask;
      }
      for (let word = 0; word < 4; word++) slots[at + word] = old[from + word]!;
    }
  }
}
