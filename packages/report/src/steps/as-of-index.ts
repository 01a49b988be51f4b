import { comparePair, type OrderKey } from '@mangler/aggregate/internal';
import { isArray } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { describeKey } from '../notes/join-watch.js';
import type { ReportRun } from '../report-run.js';
import { ordered } from '../totals/folds.js';
import { TableIndex } from './table-index.js';

/** The records of a table that start at one value. */
interface Start {
  readonly value: unknown;
  readonly key: OrderKey;
  readonly records: unknown[];
}

const NONE: readonly unknown[] = [];
const DAY_ALONE = /^\d{4}-\d\d-\d\d$/;
const DAY_AND_TIME = /^\d{4}-\d\d-\d\d[T ]/;

/** The parts of a key that must be equal, as one key, and its last part. */
function split(key: unknown): [equal: unknown, last: unknown] {
  if (!isArray(key)) return [true, key];
  // A key of one value is found far sooner than a list.
  return [key.length < 2 ? true : key.length === 2 ? key[0] : key.slice(0, -1), key.at(-1)];
}

/** The records of a table, for finding those whose key is the greatest that is not above another. */
export class AsOfIndex {
  /** Some of the table's keys, for a message. */
  readonly keys: unknown[] = [];
  readonly #index: TableIndex<Start>;
  /** Whether all start on a day, with no time. */
  #areDays = true;

  constructor(
    private readonly run: ReportRun,
    private readonly name: string,
  ) {
    this.#index = new TableIndex(run, name);
  }

  add(whole: unknown, record: unknown): void {
    const [equal, value] = split(whole);
    const key = this.#keyOf(value);
    if (key.kind === 'missing') return;
    this.#areDays &&= typeof value === 'string' && DAY_ALONE.test(value);
    this.#index.add(equal, { value, key, records: [record] });
    if (this.keys.length < this.#index.keys.length) this.keys.push(whole);
  }

  /** Puts what was added in order, with each value once. */
  finish(): void {
    for (const starts of this.#index.lists) {
      for (const start of starts.splice(0).sort((a, b) => this.#compare(a.value, a.key, b))) {
        const last = starts.at(-1);
        if (last && this.#compare(start.value, start.key, last) === 0) {
          last.records.push(start.records[0]);
        } else starts.push(start);
      }
    }
  }

  find(whole: unknown): readonly unknown[] {
    const [equal, value] = split(whole);
    const starts = this.#index.find(equal);
    // A moment lies in the day that date(…) gives for it, whatever the time then is in UTC.
    const isInDay = this.#areDays && typeof value === 'string' && DAY_AND_TIME.test(value);
    const key = this.#keyOf(isInDay ? this.run.calendar.read(value)!.date : value);
    if (key.kind === 'missing') return NONE;
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#compare(value, key, starts[middle]!) < 0) high = middle;
      else low = middle + 1;
    }
    return low === 0 ? NONE : starts[low - 1]!.records;
  }

  startAfter(whole: unknown): unknown {
    const [equal, value] = split(whole);
    return this.run.isMissing(value) ? undefined : this.#index.find(equal)[0]?.value;
  }

  #keyOf(value: unknown): OrderKey {
    return ordered(() => this.run.order.keyOf(value));
  }

  #compare(value: unknown, key: OrderKey, start: Start): number {
    let order: number;
    try {
      order = comparePair(this.run.order, key, start.key);
    } catch (error) {
      throw Fault.from(error);
    }
    if (!Number.isNaN(order)) return order;
    const problem = `${describeKey(value)} and ${describeKey(start.value)} of the table ${describe(this.name)} are of different kinds, so neither comes first: write date(…), amount(…) or Number(…) around both keys, or leave such records out with pick(…)`;
    throw new Fault('argument', problem);
  }
}
