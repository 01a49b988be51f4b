// The loops that go down one column of a grid, for as long as its cells are of the commonest kind.
// Each gives the row at which it stopped. They are small, so the engine makes them fast early on.
import { POWERS } from '../table/numbers.js';
import type { TextDictionary } from '../vectors/text-dictionary.js';
import type { ByteWindow } from './byte-window.js';
import type { CellGrid } from './cell-grid.js';
import type { LabelFilter } from './label-filter.js';

const MINUS = 45;
const ZERO = 48;
const MOST_DIGITS = 15;

/** What the loops work on. */
export interface Cells {
  readonly window: ByteWindow;
  readonly grid: CellGrid;
  /** The row of the batch that the grid's first is. */
  offset: number;
}

/** Whether a byte is ASCII that shows, and starts neither a quoted cell nor a comment. */
function isVisible(byte: number): boolean {
  return (byte - 36) >>> 0 < 91;
}

/** Whether some bytes are a cell with nothing to trim. */
function isBare(bytes: Uint8Array, start: number, end: number): boolean {
  return end > start && isVisible(bytes[start]!) && (bytes[end - 1]! - 33) >>> 0 < 94;
}

/** How a column writes its numbers, and where they go. */
export interface NumberColumn {
  readonly index: number;
  readonly mark: number;
  /** The number of decimals with which a plain number needs care. */
  readonly doubtedPlaces: number;
  readonly floats: Float64Array;
}

export function readNumbers(cells: Cells, column: NumberColumn, from: number, to: number): number {
  const { window, grid, offset } = cells;
  const { bytes } = window;
  const { bounds, stride, quote } = grid;
  const { index, mark, doubtedPlaces, floats } = column;
  let row = from;
  for (let bound = row * stride + index; row < to; row++, bound += stride) {
    let at = bounds[bound]! + 1;
    let end = bounds[bound + 1]!;
    const quotes = +(bytes[at] === quote);
    at += quotes;
    end -= quotes;
    const minus = +(bytes[at] === MINUS);
    at += minus;
    const first = at;
    let value = 0;
    let markAt = end;
    for (; at < end; at++) {
      const digit = bytes[at]! - ZERO;
      if (digit >>> 0 < 10) value = value * 10 + digit;
      else if (digit + ZERO === mark && markAt === end) markAt = at;
      else return row;
    }
    // A leading zero marks a code.
    if (markAt <= first || end - first > MOST_DIGITS) break;
    if (bytes[first] === ZERO && markAt > first + 1) break;
    if (markAt < end) {
      const decimals = end - markAt - 1;
      if (decimals === 0 || decimals === doubtedPlaces) break;
      value /= POWERS[decimals]!;
    }
    floats[offset + row] = value * (1 - 2 * minus);
  }
  return row;
}

/** Where the codes of a column's texts go, and come from. */
export interface CodedColumn {
  readonly index: number;
  readonly codes: Int32Array;
  readonly dictionary: TextDictionary | undefined;
}

/** It also stops at a text that the dictionary does not know yet. */
export function readCodes(cells: Cells, column: CodedColumn, from: number, to: number): number {
  const { window, grid, offset } = cells;
  const { bytes, view } = window;
  const { bounds, stride, quote } = grid;
  const { index, codes, dictionary } = column;
  let row = from;
  for (let bound = row * stride + index; row < to; row++, bound += stride) {
    const before = bounds[bound]!;
    const quotes = +(bytes[before + 1] === quote);
    // The dictionary is given only texts that are their own cells, so a known one needs no checks.
    const code = dictionary!.find(view, before + 1 + quotes, bounds[bound + 1]! - quotes);
    if (code < 0) break;
    codes[offset + row] = code;
  }
  return row;
}

/** Passes cells that are surely filled, and no labels. */
export function passLabels(
  cells: Cells,
  labels: LabelFilter,
  index: number,
  from: number,
  to: number,
): number {
  const { window, grid } = cells;
  const { bytes, view } = window;
  const { bounds, stride, quote } = grid;
  let row = from;
  for (let bound = row * stride + index; row < to; row++, bound += stride) {
    const before = bounds[bound]!;
    const quotes = +(bytes[before + 1] === quote);
    const start = before + 1 + quotes;
    const end = bounds[bound + 1]! - quotes;
    if (!isBare(bytes, start, end) || labels.mayMatch(view, start, end)) break;
  }
  return row;
}

/** Passes rows that surely have `least` of some cells filled. */
export function passFilled(
  cells: Cells,
  indexes: readonly number[],
  least: number,
  from: number,
  to: number,
): number {
  const { window, grid } = cells;
  const { bytes } = window;
  const { bounds, stride, quote } = grid;
  for (let row = from; row < to; row++) {
    for (let at = 0, left = least; left > 0; at++) {
      if (at === indexes.length) return row;
      const bound = row * stride + indexes[at]!;
      const before = bounds[bound]!;
      const start = before + 1 + +(bytes[before + 1] === quote);
      if (start < bounds[bound + 1]! && isVisible(bytes[start]!)) left--;
    }
  }
  return to;
}
