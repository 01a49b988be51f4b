import { childPath } from '@mangler/core/internal';
import { Enough, type Key } from '../level.js';

/** Gathers the records of a reading into batches, up to a limit. */
export class Results {
  count = 0;
  /** Whether the filter matched anything, be it only an empty array. */
  hasMatch = false;
  readonly isLocated: boolean;
  readonly #limit: number;
  #batch: unknown[] = [];

  constructor(limit: number = Infinity, isLocated = false) {
    this.#limit = limit;
    this.isLocated = isLocated;
  }

  /** `path` is that of the container. */
  add(value: unknown, key: Key, path: string): void {
    this.hasMatch = true;
    this.#batch.push(this.isLocated ? { value, key, path: childPath(path, key) } : value);
    if (++this.count >= this.#limit) throw new Enough();
  }

  /** Hands over the records since the last call. */
  takeBatch(): unknown[] {
    const batch = this.#batch;
    this.#batch = [];
    return batch;
  }
}
