import { isReference } from '@mangler/core/internal';
import type { Order, OrderKey } from './order.js';
import { keyOfCell, rankColumn } from './rank-column.js';

/** Items held beyond twice the limit, so that a small limit does not mean a cut for each item. */
const SLACK = 16;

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

function pick<Item>(items: readonly Item[], indexes: Uint32Array): Item[] {
  const picked: Item[] = [];
  for (let at = 0; at < indexes.length; at++) picked.push(items[indexes[at]!]!);
  return picked;
}

/** A stable sort of items that come one by one. With a limit, its memory follows the limit. */
export class Sorter<Item> {
  readonly #order: Order;
  readonly #signs: readonly (1 | -1)[];
  readonly #limit: number;
  #items: Item[] = [];
  /** A cell for each key of each item. */
  #columns: unknown[][];
  /** The keys that an item must beat, once `limit` items are known. */
  #bar: OrderKey[] | undefined;

  /** `signs` has an entry for each key: 1 for the least first, -1 for the greatest. */
  constructor(order: Order, signs: readonly (1 | -1)[], limit: number = Infinity) {
    this.#order = order;
    this.#signs = signs;
    this.#limit = limit;
    this.#columns = signs.map(() => []);
  }

  /** Takes an item with the values of its keys. It does not keep that array. */
  add(item: Item, keyValues: readonly unknown[]): void {
    if (this.#limit === 0) return;
    const order = this.#order;
    const columns = this.#columns;
    const row = this.#items.length;
    order.meter?.charge(1 + columns.length);
    for (let at = 0; at < columns.length; at++) {
      const value = keyValues[at];
      // An object is read now: it may be refused, or change later.
      columns[at]![row] = isReference(value) ? order.keyOf(value) : value;
    }
    if (this.#bar && !this.#beats(this.#bar, row)) return;
    if (this.#items.push(item) >= 2 * this.#limit + SLACK) this.#cut();
  }

  /** The items in order, up to the limit. */
  finish(): Item[] {
    return pick(this.#items, this.#leaders());
  }

  #beats(bar: readonly OrderKey[], row: number): boolean {
    for (let at = 0; at < bar.length; at++) {
      const key = keyOfCell(this.#order, this.#columns[at]![row]);
      const order = this.#order.compare(key, bar[at]!, this.#signs[at]!);
      if (order !== 0) return order < 0;
    }
    return false;
  }

  /** The indexes of the first `limit` items. Stable passes from the last key to the first sort by all. */
  #leaders(): Uint32Array {
    const { length } = this.#items;
    let indexes: Uint32Array = new Uint32Array(length);
    for (let at = 0; at < length; at++) indexes[at] = at;
    for (let at = this.#columns.length - 1; at >= 0; at--) {
      const cells = this.#columns[at]!;
      // An item that was turned away leaves its cells behind.
      cells.length = length;
      indexes = sortByRank(indexes, rankColumn(this.#order, cells, this.#signs[at]!));
    }
    return indexes.subarray(0, this.#limit);
  }

  #cut(): void {
    const leaders = this.#leaders();
    this.#items = pick(this.#items, leaders);
    this.#columns = this.#columns.map((cells) => pick(cells, leaders));
    this.#bar = this.#columns.map((cells) => keyOfCell(this.#order, cells.at(-1)));
  }
}
