import {
  valueAt,
  type Batch,
  type NameKeys,
  type NameWatch,
  type SchemaField,
} from '@mangler/core/internal';
import type { ReportRun } from '../report-run.js';
import { KeyList } from './key-list.js';
import type { Traits } from './traits.js';

/** Whether a batch is known, without building its records, to have nothing at these keys. */
function hasNothingAt(batch: Batch, keys: NameKeys): boolean {
  const vector =
    batch.size !== undefined && !keys.includes(undefined) && batch.column(keys.map(String));
  if (!vector) return false;
  for (let at = 0; at < batch.length; at++) if (valueAt(vector, at) !== undefined) return false;
  return true;
}

function lookThrough(records: readonly unknown[], watch: NameWatch, keys: NameKeys): void {
  for (let at = 0; at < records.length && !watch.isSeen; at++) watch.look(records[at], keys);
}

/** A place where records go by, at which what a schema leaves open is learnt from them. */
export class Lookout {
  /** The keys of the records, as first seen. */
  readonly keys: KeyList;
  /** What a reader says of the fields of the host's data, by name. */
  fields: ReadonlyMap<string, SchemaField> = new Map();
  /** After a pivot, the traits of the columns that the data names. */
  cells: Traits | undefined;
  readonly #watches = new Map<NameWatch, NameKeys>();

  /**
   * `position` is how many steps the records have been through, and `isGiven` whether they are the
   * host's data, as opposed to a script's work. A `table` is all the records that will ever go by.
   */
  constructor(
    run: ReportRun,
    readonly position: number,
    readonly isGiven = false,
    private readonly table?: readonly unknown[] | undefined,
  ) {
    this.keys = new KeyList(run);
    const { fields } = (table ?? {}) as { fields?: unknown };
    if (Array.isArray(fields)) this.declare(fields as SchemaField[]);
  }

  declare(fields: readonly SchemaField[]): void {
    this.fields = new Map(fields.map((field) => [field.name, field]));
  }

  /** The names that no record has shown yet, each with the way to it. */
  get watches(): readonly (readonly [NameWatch, NameKeys])[] {
    return [...this.#watches].filter(([watch]) => !watch.isSeen);
  }

  get isWatching(): boolean {
    return this.#watches.size > 0;
  }

  watch(watch: NameWatch, keys: NameKeys): void {
    if (this.table) lookThrough(this.table, watch, keys);
    else this.#watches.set(watch, keys);
  }

  /** Ends the watch for the records' own fields, which are these and no others. */
  close(names: readonly string[]): void {
    for (const [watch, keys] of this.#watches) {
      if (keys.length > 1) continue;
      watch.lookAmong(names);
      this.#watches.delete(watch);
    }
  }

  isWatchingFor(watch: NameWatch): boolean {
    return this.#watches.has(watch);
  }

  see(batch: Batch): void {
    if (this.keys.isWanted && this.keys.declared().length === 0) {
      const records = batch.rows();
      for (let at = 0; at < records.length; at++) this.keys.addKeysOf(records[at]);
    }
    for (const [watch, keys] of this.#watches) {
      const needsNames = watch.holder === undefined || (keys.length === 1 && watch.toSample > 0);
      if (needsNames || !hasNothingAt(batch, keys)) lookThrough(batch.rows(), watch, keys);
      if (watch.isSeen) this.#watches.delete(watch);
    }
  }
}
