import { isArray } from '@mangler/core';
import { describe, unpaddedKey } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { keyTable } from '@mangler/script/internal';
import { GroupKeys } from '../groups/group-key.js';
import { describeKey } from '../notes/join-watch.js';
import type { ReportRun } from '../report-run.js';

const NONE: readonly never[] = [];

/** What makes two keys so nearly equal that a miss between them is refused. */
export interface Nearness {
  /** Gives the same for two parts of keys that are near. */
  readonly plain: (part: unknown) => unknown;
  /** How they differ, and what to do about it. */
  readonly how: string;
}

const LEADING_ZEROS: Nearness = {
  plain: unpaddedKey,
  how: 'leading zeros: if they are the same code, write Number(…) around both keys; if not, leave one out with pick(…)',
};

/** Does some work for each record of a table. A fault says which record it was. */
export function eachOfTable(
  run: ReportRun,
  name: string,
  work: (record: unknown, index: number) => void,
): void {
  run.table(name).forEach((record, index) => {
    try {
      work(record, index);
    } catch (error) {
      if (error instanceof Fault)
        error.message += `, in record ${index + 1} of the table ${describe(name)}`;
      throw error;
    }
  });
}

/** What stands for the records of a table, by their key. One whose key has a missing part is left out. */
export class TableIndex<Entry> {
  /** The different keys, as the table has them, and the entries of each. */
  readonly keys: unknown[] = [];
  readonly lists: Entry[][] = [];
  readonly #reader: GroupKeys;
  readonly #entries: ReturnType<typeof keyTable<Entry[]>>;
  #byPlain: ReturnType<typeof keyTable<unknown>> | undefined;

  constructor(
    private readonly run: ReportRun,
    private readonly name: string,
    private readonly nearness: Nearness = LEADING_ZEROS,
  ) {
    this.#reader = new GroupKeys(run);
    this.#entries = keyTable(run);
  }

  add(value: unknown, entry: Entry): void {
    const key = this.#reader.read(value);
    this.run.charge(10);
    if (this.#reader.hasMissing) return;
    this.#entries(key, () => {
      this.keys.push(value);
      this.lists.push([]);
      return this.lists.at(-1)!;
    }).push(entry);
  }

  /** The entries with a key. Refuses one that misses only nearly. */
  find(value: unknown): readonly Entry[] {
    const key = this.#reader.read(value);
    if (this.#reader.hasMissing) return NONE;
    const found = this.#entries(key);
    if (found) return found;
    const twin = (this.#byPlain ??= this.#indexPlain())(this.#plain(key));
    if (twin === undefined) return NONE;
    const problem = `The key ${describeKey(value)} misses ${describeKey(twin)} of the table ${describe(this.name)} only by ${this.nearness.how}`;
    throw new Fault('argument', problem);
  }

  #plain(key: unknown): unknown {
    const { plain } = this.nearness;
    return isArray(key) ? key.map(plain) : plain(key);
  }

  #indexPlain(): ReturnType<typeof keyTable<unknown>> {
    const table = keyTable<unknown>(this.run);
    for (const value of this.keys) table(this.#plain(this.#reader.read(value)), () => value);
    return table;
  }
}
