import { OuterSorter, Sorter } from '@mangler/aggregate/internal';
import { isReference, type Memory } from '@mangler/core/internal';
import type { ReportRun } from '../report-run.js';

/** Sorting what is held takes as much again, and the garbage of the run before may still lie there. */
const SHARE_OF_MEMORY = 1 / 6;
/** A cell of the sorter, with its key in the order and its place in the tables that rank it. */
const BYTES_PER_KEY = 160;
/** A record is measured to this depth, and by so many of its values. The rest is taken to be like them. */
const DEPTH_TO_MEASURE = 8;
const VALUES_TO_MEASURE = 32;

/** About how many bytes a value keeps alive. */
function sizeOf(value: unknown, depth = 0): number {
  if (typeof value === 'string') return 24 + 2 * value.length;
  if (!isReference(value) || depth > DEPTH_TO_MEASURE) return 16;
  const values = Array.isArray(value) ? (value as unknown[]) : Object.values(value);
  const measured = Math.min(values.length, VALUES_TO_MEASURE >> (depth >> 1));
  let size = 0;
  for (let at = 0; at < measured; at++) size += 8 + sizeOf(values[at], depth + 1);
  return 32 + (measured && (size * values.length) / measured);
}

/** A sort that keeps an account of what it holds, and puts that away when it has had its share. */
export class SpillingSort {
  readonly #sorter: Sorter<unknown>;
  #outer: OuterSorter<unknown> | undefined;
  #bytes = 0;

  constructor(
    private readonly run: ReportRun,
    private readonly signs: readonly (1 | -1)[],
    private readonly memory: Memory,
  ) {
    this.#sorter = new Sorter(run.order, signs);
  }

  add(record: unknown, values: readonly unknown[]): void {
    this.#sorter.add(record, values);
    this.#bytes += sizeOf(record) + BYTES_PER_KEY * values.length;
    if (this.#bytes < this.memory.limit * SHARE_OF_MEMORY || this.run.gaps.areAny) return;
    this.#outer ??= new OuterSorter(this.run.order, this.signs, this.memory.store());
    this.#outer.add(this.#sorter.take());
    this.#bytes = 0;
  }

  finish(): Iterable<unknown> {
    if (!this.#outer) return this.#sorter.finish();
    this.#outer.add(this.#sorter.take(), true);
    return this.#outer.finish();
  }
}
