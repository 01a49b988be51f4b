import { isReference } from '@mangler/core/internal';
import { readAs, type OrderKey, type Reading } from './key.js';
import type { Order } from './order.js';
import { noteKey, type Profile } from './profile.js';

/** Longer texts seldom repeat, and V8 hashes the longest by their length alone. */
const LONGEST_LOOKED_UP = 1000;

/** The key of a cell, which is a primitive or a key that has been read already. */
export function keyOfCell(order: Order, cell: unknown): OrderKey {
  return isReference(cell) ? (cell as OrderKey) : order.keyOf(cell);
}

/** Whether one float says all about each key that is not missing. */
function areFloats(keys: readonly OrderKey[]): boolean {
  let shared: string | undefined;
  for (const { kind, value, fraction } of keys) {
    if (kind === 'missing') continue;
    shared ??= kind;
    if (kind !== shared || kind === 'array' || typeof value !== 'number' || fraction) return false;
  }
  return true;
}

/** A typed array sorts without calling back, and bisection then finds each key's place. */
function rankFloats(keys: readonly OrderKey[], sign: 1 | -1): Uint32Array {
  const floats = new Float64Array(keys.length);
  for (let at = 0; at < keys.length; at++) {
    const { kind, value } = keys[at]!;
    floats[at] = kind === 'missing' ? NaN : sign * (value as number);
  }
  const sorted = floats.slice().sort();
  let count = 0;
  // `NaN` has been sorted last, and is left out.
  for (let at = 0; at < sorted.length && !Number.isNaN(sorted[at]); at++) {
    if (count === 0 || sorted[at] !== sorted[count - 1]) sorted[count++] = sorted[at]!;
  }
  const ranks = new Uint32Array(keys.length);
  for (let at = 0; at < ranks.length; at++) {
    const float = floats[at]!;
    let low = 0;
    for (let high = count; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! >= float) high = middle;
      else low = middle + 1;
    }
    ranks[at] = low;
  }
  return ranks;
}

function rankByComparing(order: Order, keys: readonly OrderKey[], sign: 1 | -1): Uint32Array {
  const compare = (a: number, b: number): number => order.compare(keys[a]!, keys[b]!, sign);
  const sorted = keys.map((_, at) => at).sort(compare);
  const ranks = new Uint32Array(keys.length);
  for (let at = 1, rank = 0; at < sorted.length; at++) {
    if (compare(sorted[at - 1]!, sorted[at]!) !== 0) rank++;
    ranks[sorted[at]!] = rank;
  }
  return ranks;
}

/** The cells of one key, as read: a text that repeats is read and compared only once. */
export interface Column {
  readonly keys: readonly OrderKey[];
  /** Where each cell's key is. */
  readonly slots: Uint32Array;
}

/** Reads cells, and notes in `profile` how they are written. */
export function readColumn(order: Order, cells: readonly unknown[], profile: Profile): Column {
  order.meter?.charge(cells.length);
  const keys: OrderKey[] = [];
  const slotOfText = new Map<string, number>();
  const slots = new Uint32Array(cells.length);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    const isText = typeof cell === 'string' && cell.length <= LONGEST_LOOKED_UP;
    let slot = isText ? slotOfText.get(cell) : undefined;
    if (slot === undefined) {
      const key = keyOfCell(order, cell);
      if (typeof cell !== 'number') noteKey(profile, key);
      slot = keys.push(key) - 1;
      if (isText) slotOfText.set(cell, slot);
    }
    slots[at] = slot;
  }
  return { keys, slots };
}

/** Each cell's place in the order, as a whole number below the number of cells; ties share one. */
export function rankColumn(
  order: Order,
  { keys: given, slots }: Column,
  sign: 1 | -1,
  reading: Reading,
): Uint32Array {
  order.meter?.charge(slots.length);
  const keys = reading === 0 ? given : given.map((key) => readAs(key, reading));
  const ranks = areFloats(keys) ? rankFloats(keys, sign) : rankByComparing(order, keys, sign);
  const ofCells = new Uint32Array(slots.length);
  for (let at = 0; at < slots.length; at++) ofCells[at] = ranks[slots[at]!]!;
  return ofCells;
}
