import type { ByteWindow } from './byte-window.js';
import { markBytes } from './mark-bytes.js';
import type { Dialect } from './row-cutter.js';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

/** So many bounds stay in the processor's cache while each column is read. */
const MOST_BOUNDS = 8192;

/** Where the cells of some rows lie in a window's bytes. It takes only whole rows of one width. */
export class CellGrid {
  /** For each row, the place before its first cell, and then the place behind each cell. */
  readonly bounds: Int32Array;
  /** How many bounds a row has. */
  readonly stride: number;
  readonly capacity: number;
  /** For each row and for the one that follows, how many line ends lie inside the cells above it. */
  readonly breaks: Int32Array;
  /** The byte that opens a quoted cell, or -1. */
  readonly quote: number;
  readonly #window: ByteWindow;
  readonly #separator: number;
  readonly #quotes: Dialect['quotes'];
  readonly #longest: number;
  #marks = new Int32Array(0);
  /** The mark that the last search got to, near which the next one starts. */
  #from = 0;
  #breaks = 0;

  constructor(
    window: ByteWindow,
    width: number,
    separator: number,
    quotes: Dialect['quotes'],
    longest: number,
  ) {
    this.stride = width + 1;
    this.capacity = Math.ceil(MOST_BOUNDS / this.stride);
    this.bounds = new Int32Array(this.capacity * this.stride + 1);
    this.breaks = new Int32Array(this.capacity + 1);
    this.quote = quotes === 'none' ? -1 : QUOTE;
    this.#window = window;
    this.#separator = separator;
    this.#quotes = quotes;
    this.#longest = longest;
  }

  /** Takes up what the window now shows. */
  load(): void {
    const { bytes, view, limit } = this.#window;
    if (this.#marks.length < bytes.length) this.#marks = new Int32Array(bytes.length);
    // One more mark, behind all others, ends any search.
    this.#marks[markBytes(view, limit, this.#separator, this.#marks)] = bytes.length - 1;
    this.#from = 0;
  }

  /** The first byte of a row, or of the one that follows the last. */
  startOf(row: number): number {
    return this.bounds[row * this.stride]! + 1;
  }

  /** Finds up to `most` rows from `start` on that start before `stop`, and gives their number. */
  find(start: number, stop: number, most: number): number {
    const { bounds, breaks, stride, quote } = this;
    const { bytes, limit } = this.#window;
    const marks = this.#marks;
    const separator = this.#separator;
    const longest = this.#longest;
    let mark = this.#markAt(start);
    let at = start - 1;
    let row = 0;
    this.#breaks = 0;
    bounds[0] = at;
    for (let bound = 0; row < most && at + 1 < stop; row++) {
      const first = at;
      const last = bound + stride - 1;
      let byte: number;
      do {
        const before = at;
        at = marks[mark++]!;
        byte = bytes[at]!;
        if (byte !== separator && byte !== LF && byte !== CR) {
          // Most such cells are in quotes, with no mark between those.
          const close = marks[mark]!;
          const isSimple =
            byte === quote &&
            at === before + 1 &&
            bytes[close] === QUOTE &&
            marks[mark + 1] === close + 1 &&
            bytes[close + 1] !== QUOTE &&
            close < limit;
          mark = isSimple ? mark + 1 : this.#passCell(before + 1, mark - 1);
          if (mark < 0) return row;
          at = marks[mark++]!;
          byte = bytes[at]!;
        }
        bounds[++bound] = at;
      } while (byte === separator && bound < last);
      if (bound < last || (byte !== LF && byte !== CR) || at - first > longest) return row;
      if (byte === CR) {
        const next = bytes[at + 1];
        if (next === CR) return row;
        if (next === LF) at = marks[mark++]!;
      }
      bounds[++bound] = at;
      breaks[row + 1] = this.#breaks;
      this.#from = mark;
    }
    return row;
  }

  /** The first mark that is not before a place. */
  #markAt(start: number): number {
    const marks = this.#marks;
    let mark = this.#from;
    while (mark > 0 && marks[mark - 1]! >= start) mark--;
    while (marks[mark]! < start) mark++;
    return (this.#from = mark);
  }

  /** Gives the mark behind a cell that has marks inside it, or -1 if the cell is for the cutter. */
  #passCell(start: number, first: number): number {
    const { bytes, limit } = this.#window;
    const marks = this.#marks;
    const separator = this.#separator;
    let mark = first;
    let at = start;
    if (separator !== SPACE) while (bytes[at] === SPACE) at++;
    if (bytes[at] !== this.quote) {
      for (let byte; (byte = bytes[marks[mark]!]) !== separator && byte !== LF && byte !== CR;)
        mark++;
      return mark;
    }
    while ((at = marks[++mark]!) < limit) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        if (marks[++mark] !== at + 1) return -1;
        if (bytes[at + 1] !== QUOTE) return mark;
        if (this.#quotes !== 'double') return -1;
      } else if (byte === LF) this.#breaks++;
      else if (byte === CR && bytes[at + 1] !== LF) return -1;
    }
    return -1;
  }
}
