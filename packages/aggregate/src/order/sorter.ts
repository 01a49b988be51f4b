import { isReference } from '@mangler/core/internal';
import { readAs, UNSETTLED, type OrderKey, type Reading } from './key.js';
import type { Order } from './order.js';
import { noteKey, settle, startProfile, type Profile } from './profile.js';
import { keyOfCell, rankColumn, readColumn, type Column } from './rank-column.js';

/** Items held beyond twice the limit, so that a small limit does not mean a cut for each item. */
const SLACK = 16;

/** With more keys than this whose reading is open, the ways to read them all are too many to follow. */
const MOST_UNSETTLED = 3;

/** The keys that an item must beat to be among the first, in one reading of each key. */
interface Bar {
  readonly readings: readonly Reading[];
  readonly keys: readonly OrderKey[];
}

/** Items as they came, with a cell for each key of each. */
export interface Held<Item> {
  readonly items: readonly Item[];
  readonly columns: readonly (readonly unknown[])[];
}

/** A counting sort, which keeps indexes of one rank in their order. */
function sortByRank(indexes: Uint32Array, ranks: Uint32Array): Uint32Array {
  const { length } = indexes;
  const starts = new Uint32Array(length + 1);
  for (let at = 0; at < length; at++) starts[ranks[at]! + 1]!++;
  for (let rank = 1; rank < length; rank++) starts[rank]! += starts[rank - 1]!;
  const sorted = new Uint32Array(length);
  for (let at = 0; at < length; at++) {
    const index = indexes[at]!;
    sorted[starts[ranks[index]!]!++] = index;
  }
  return sorted;
}

/** The indexes of some items in order. Stable passes from the last key to the first sort by all. */
export function orderByRanks(length: number, ranks: readonly Uint32Array[]): Uint32Array {
  const indexes = new Uint32Array(length);
  for (let at = 0; at < length; at++) indexes[at] = at;
  return ranks.reduceRight(sortByRank, indexes);
}

function pick<Item>(items: readonly Item[], indexes: Uint32Array): Item[] {
  const picked: Item[] = [];
  for (let at = 0; at < indexes.length; at++) picked.push(items[indexes[at]!]!);
  return picked;
}

function areSame(a: Uint32Array, b: Uint32Array): boolean {
  return a.every((rank, at) => rank === b[at]);
}

/**
 * A stable sort of items that come one by one. With a limit, its memory follows the limit: it holds
 * the items that are among the first in any reading that later items may show to be the right one.
 */
export class Sorter<Item> {
  readonly #order: Order;
  readonly #signs: readonly (1 | -1)[];
  readonly #limit: number;
  readonly #profiles: readonly Profile[];
  #items: Item[] = [];
  /** A cell for each key of each item. */
  #columns: unknown[][];
  /** Known once `limit` items are. */
  #bars: Bar[] | undefined;
  #cutAt: number;

  /** `signs` has an entry for each key: 1 for the least first, -1 for the greatest. */
  constructor(order: Order, signs: readonly (1 | -1)[], limit: number = Infinity) {
    this.#order = order;
    this.#signs = signs;
    this.#limit = limit;
    this.#cutAt = 2 * limit + SLACK;
    this.#columns = signs.map(() => []);
    this.#profiles = signs.map(startProfile);
  }

  /** Takes an item with the values of its keys. It does not keep that array. */
  add(item: Item, keyValues: readonly unknown[]): void {
    if (this.#limit === 0) return;
    const order = this.#order;
    const columns = this.#columns;
    const row = this.#items.length;
    order.meter?.charge(1 + columns.length);
    for (let at = 0; at < columns.length; at++) {
      let cell = keyValues[at];
      // An object is read now: it may be refused, or change later. Text may be turned away now.
      if (isReference(cell) || (this.#bars && typeof cell === 'string')) {
        const key = (cell = order.keyOf(cell));
        const profile = this.#profiles[at]!;
        if (key.traits & ~profile.traits & UNSETTLED) this.#bars = undefined;
        noteKey(profile, key);
      }
      columns[at]![row] = cell;
    }
    if (this.#bars && !this.#beatsAny(this.#bars, row)) return;
    if (this.#items.push(item) >= this.#cutAt) this.#cut();
  }

  /** The items in order, up to the limit. Refuses texts whose order is in doubt. */
  finish(): Item[] {
    return pick(this.#items, this.#leaders(this.#ranks()));
  }

  /** As `finish`, each with a number that it shares with those that tie with it by the first key. */
  finishWithTies(): [item: Item, tie: number][] {
    const ranks = this.#ranks();
    return Array.from(this.#leaders(ranks), (index) => [this.#items[index]!, ranks[0]![index]!]);
  }

  /** Hands over all that a sorter with no limit holds, and starts afresh. */
  take(): Held<Item> {
    const held = { items: this.#items, columns: this.#columns };
    this.#items = [];
    this.#columns = this.#signs.map(() => []);
    return held;
  }

  #ranks(): Uint32Array[] {
    return this.#read().map((column, at) => {
      const rank = (reading: Reading): Uint32Array =>
        rankColumn(this.#order, column, this.#signs[at]!, reading);
      return settle(this.#order, this.#profiles[at]!, rank, areSame);
    });
  }

  #beatsAny(bars: readonly Bar[], row: number): boolean {
    for (let way = 0; way < bars.length; way++) {
      const { readings, keys } = bars[way]!;
      this.#order.meter?.charge(1);
      let order = 0;
      for (let at = 0; order === 0 && at < keys.length; at++) {
        const cell = this.#columns[at]![row];
        const bar = keys[at]!;
        const sign = this.#signs[at]!;
        // Most items are turned away by a number, which needs no key.
        const isBehind =
          typeof cell === 'number' &&
          bar.kind === 'number' &&
          (sign > 0 ? cell > (bar.value as number) : cell < (bar.value as number));
        order = isBehind
          ? 1
          : this.#order.compare(readAs(keyOfCell(this.#order, cell), readings[at]!), bar, sign);
      }
      if (order < 0) return true;
    }
    return false;
  }

  #read(): Column[] {
    return this.#columns.map((cells, at) => {
      // An item that was turned away leaves its cells behind.
      cells.length = this.#items.length;
      return readColumn(this.#order, cells, this.#profiles[at]!);
    });
  }

  /** The indexes of the first `limit` items. */
  #leaders(ranks: readonly Uint32Array[]): Uint32Array {
    return orderByRanks(this.#items.length, ranks).subarray(0, this.#limit);
  }

  /** Every way to read the keys, as far as the items so far could tell them apart. */
  #ways(): Reading[][] {
    let ways: Reading[][] = [[]];
    for (const { traits } of this.#profiles) {
      if (traits & UNSETTLED) {
        ways = ways.flatMap((way) => ([0, 1, 2] as const).map((reading) => [...way, reading]));
      } else for (const way of ways) way.push(0);
    }
    return ways;
  }

  #cut(): void {
    const columns = this.#read();
    this.#bars = undefined;
    this.#cutAt = Infinity;
    if (this.#profiles.filter(({ traits }) => traits & UNSETTLED).length > MOST_UNSETTLED) return;
    const kept = new Set<number>();
    this.#bars = this.#ways().map((readings) => {
      const leaders = this.#leaders(
        columns.map((column, at) =>
          rankColumn(this.#order, column, this.#signs[at]!, readings[at]!),
        ),
      );
      for (const index of leaders) kept.add(index);
      const last = leaders.at(-1)!;
      const keys = columns.map(({ keys, slots }, at) => readAs(keys[slots[last]!]!, readings[at]!));
      return { readings, keys };
    });
    // In the order in which they came, which decides ties.
    const indexes = Uint32Array.from(kept).sort();
    this.#items = pick(this.#items, indexes);
    this.#columns = this.#columns.map((cells) => pick(cells, indexes));
    this.#cutAt = 2 * indexes.length + SLACK;
  }
}
