import type { Store } from '@mangler/core/internal';
import { readAs, UNSETTLED, type OrderKey, type Reading } from './key.js';
import type { Order } from './order.js';
import { settle, startProfile, type Profile } from './profile.js';
import { keyOfCell, rankColumn, readColumn } from './rank-column.js';
import { orderByRanks, type Held } from './sorter.js';

/** A merge holds one block of each run, so this many runs take the memory that one did. */
const BLOCKS_PER_RUN = 256;

/** Some items in the store. They wait unsorted while later ones could change what their keys mean. */
interface Run {
  /** Each is its number in the store, or the items themselves. */
  readonly blocks: readonly (number | Held<unknown>)[];
  readonly isSorted: boolean;
}

/** The next item of a run. */
interface Head<Item> {
  readonly run: number;
  readonly rest: Iterator<[Item, OrderKey[]]>;
  item: Item;
  keys: OrderKey[];
}

/** A stable sort of more items than memory holds, with the result and the refusals of a `Sorter`. */
export class OuterSorter<Item> {
  readonly #runs: Run[] = [];
  readonly #profiles: readonly Profile[];

  constructor(
    private readonly order: Order,
    private readonly signs: readonly (1 | -1)[],
    private readonly store: Store,
  ) {
    this.#profiles = signs.map(startProfile);
  }

  /** Puts items away that came after all so far. The last may `stay` in memory, and so stay themselves. */
  add(held: Held<Item>, stay = false): void {
    this.#runs.push(this.#write(held, undefined, stay));
  }

  *finish(): Generator<Item> {
    const open = this.#profiles.map((profile) => {
      const readings: Reading[] = [];
      settle(this.order, profile, (reading) => void readings.push(reading));
      return readings;
    });
    const readings = open.map(([first]) => first!);
    const heads: Head<Item>[] = [];
    this.#runs.forEach((stored, run) => {
      const rest = this.#entriesOf(
        stored.isSorted
          ? stored
          : this.#write(this.#readWhole(stored), readings, typeof stored.blocks[0] === 'object'),
      );
      const first = rest.next();
      if (!first.done) heads.push({ run, rest, item: first.value[0], keys: first.value[1] });
    });
    const isBefore = (a: Head<Item>, b: Head<Item>): boolean =>
      (this.#compare(a.keys, b.keys, readings) || a.run - b.run) < 0;
    heads.sort((a, b) => (isBefore(a, b) ? -1 : 1));

    const isInDoubt = open.some(({ length }) => length > 1);
    for (let head, last: OrderKey[] | undefined; (head = heads[0]);) {
      if (isInDoubt && last) this.#checkReadings(last, head.keys, open);
      last = head.keys;
      yield head.item;
      const next = head.rest.next();
      if (next.done) head = heads.pop()!;
      else [head.item, head.keys] = next.value;
      if (heads.length > 0) sink(heads, head, isBefore);
    }
  }

  #compare(a: readonly OrderKey[], b: readonly OrderKey[], readings: readonly Reading[]): number {
    let order = 0;
    for (let at = 0; order === 0 && at < a.length; at++) {
      order = this.#compareAt(at, a, b, readings[at]!);
    }
    return order;
  }

  #compareAt(at: number, a: readonly OrderKey[], b: readonly OrderKey[], reading: Reading): number {
    return this.order.compare(readAs(a[at]!, reading), readAs(b[at]!, reading), this.signs[at]!);
  }

  /** Refuses two neighbours that another way of reading their keys would put otherwise. */
  #checkReadings(a: readonly OrderKey[], b: readonly OrderKey[], open: readonly Reading[][]): void {
    for (let at = 0; at < open.length; at++) {
      const signFor = (reading: Reading): number =>
        Math.sign(this.#compareAt(at, a, b, reading)) || 0;
      if (settle(this.order, this.#profiles[at]!, signFor) !== 0) return;
    }
  }

  #write({ items, columns }: Held<Item>, readings?: readonly Reading[], stay = false): Run {
    const read = columns.map((cells, at) => readColumn(this.order, cells, this.#profiles[at]!));
    const isSorted =
      readings !== undefined || !this.#profiles.some(({ traits }) => traits & UNSETTLED);
    const ranks = isSorted
      ? read.map((column, at) =>
          rankColumn(this.order, column, this.signs[at]!, readings?.[at] ?? 0),
        )
      : [];
    const indexes = orderByRanks(items.length, ranks);
    const size = Math.ceil(items.length / BLOCKS_PER_RUN);
    const blocks: Run['blocks'][number][] = [];
    for (let start = 0; start < indexes.length; start += size) {
      const part = indexes.subarray(start, start + size);
      const pick = <Value>(values: readonly Value[]): Value[] =>
        Array.from(part, (index) => values[index]!);
      const block: Held<Item> = { items: pick(items), columns: columns.map(pick) };
      blocks.push(stay ? block : this.store.write(block));
    }
    return { blocks, isSorted };
  }

  #read(block: Run['blocks'][number]): Held<Item> {
    return (typeof block === 'number' ? this.store.read(block) : block) as Held<Item>;
  }

  #readWhole({ blocks }: Run): Held<Item> {
    const parts = blocks.map((block) => this.#read(block));
    return {
      items: parts.flatMap(({ items }) => items),
      columns: this.signs.map((_, at) => parts.flatMap(({ columns }) => columns[at]!)),
    };
  }

  *#entriesOf({ blocks }: Run): Generator<[Item, OrderKey[]]> {
    for (const block of blocks) {
      const { items, columns } = this.#read(block);
      for (let at = 0; at < items.length; at++) {
        yield [items[at]!, columns.map((cells) => keyOfCell(this.order, cells[at]))];
      }
    }
  }
}

/** Puts an entry at the top of a heap, and lets it sink to its place. */
function sink<Entry>(heap: Entry[], entry: Entry, isBefore: (a: Entry, b: Entry) => boolean): void {
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && isBefore(heap[child + 1]!, heap[child]!)) child++;
    if (!isBefore(heap[child]!, entry)) break;
    heap[at] = heap[child]!;
    at = child;
  }
  heap[at] = entry;
}
