import { isArray } from '@mangler/core';
import { describe, unpaddedKey } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { keyTable } from '@mangler/script/internal';
import type { Formula } from '../formulas/formula.js';
import { bindKey } from '../gaps/watch.js';
import { GroupKeys } from '../groups/group-key.js';
import { describeKey } from '../notes/join-watch.js';
import type { ReportRun } from '../report-run.js';

const NONE: readonly unknown[] = [];

function unpadded(key: unknown): unknown {
  return isArray(key) ? key.map(unpaddedKey) : unpaddedKey(key);
}

/** The records of a table by their key. One whose key has a missing part is left out. */
export class TableIndex {
  /** The different keys, as the table has them. */
  readonly keys: unknown[] = [];
  readonly #reader: GroupKeys;
  readonly #records: ReturnType<typeof keyTable<unknown[]>>;
  #byUnpadded: ReturnType<typeof keyTable<unknown>> | undefined;

  constructor(
    private readonly run: ReportRun,
    private readonly name: string,
    formula: Formula,
  ) {
    const read = bindKey(run, formula);
    this.#reader = new GroupKeys(run);
    this.#records = keyTable(run);
    run.table(name).forEach((record, index) => {
      try {
        const value = read(record);
        const key = this.#reader.read(value);
        run.charge(10);
        if (!this.#reader.hasMissing)
          this.#records(key, () => (this.keys.push(value), [])).push(record);
      } catch (error) {
        if (error instanceof Fault)
          error.message += `, in record ${index + 1} of the table ${describe(name)}`;
        throw error;
      }
    });
  }

  /** The records with a key. Refuses one that misses only by its leading zeros. */
  find(value: unknown): readonly unknown[] {
    const key = this.#reader.read(value);
    if (this.#reader.hasMissing) return NONE;
    const found = this.#records(key);
    if (found) return found;
    const twin = (this.#byUnpadded ??= this.#indexUnpadded())(unpadded(key));
    if (twin === undefined) return NONE;
    const problem = `The key ${describeKey(value)} misses ${describeKey(twin)} of the table ${describe(this.name)} only by leading zeros: if they are the same code, write Number(…) around both keys; if not, leave one out with pick(…)`;
    throw new Fault('argument', problem);
  }

  #indexUnpadded(): ReturnType<typeof keyTable<unknown>> {
    const table = keyTable<unknown>(this.run);
    for (const value of this.keys) table(unpadded(this.#reader.read(value)), () => value);
    return table;
  }
}
