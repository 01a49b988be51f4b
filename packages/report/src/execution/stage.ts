import { explain } from '@mangler/script/internal';
import { rangeOf, RecordSlice, type Slice } from '../batches/slice.js';
import type { Operator, Site, StepNode } from '../steps/step.js';

/** What a stage gives between two parts of a batch, so that a stream can pause there. */
export const BREAK: Slice = /* @__PURE__ */ new RecordSlice([]);

/** The milliseconds that a part should take at most. */
const PART_TIME = 10;
const FIRST_PART = 16;
const GROWTH = 8;

/** An operator in its place. It pays a step for each record, and has its errors name the step. */
export class Stage {
  #partSize = FIRST_PART;

  constructor(
    readonly node: StepNode,
    readonly site: Site,
    readonly operator: Operator,
  ) {}

  push(batch: Slice): Generator<Slice> {
    this.site.cursor.begin(batch.length);
    return this.#give(() => (this.site.run.charge(batch.length), this.operator.push(batch)));
  }

  /** As `push`, in parts that are as large as the time that the records before them took allows. */
  *pushInParts(batch: Slice): Generator<Slice> {
    for (let at = 0; at < batch.length && !this.operator.isDone;) {
      const size = this.#partSize;
      const part = at === 0 && batch.length <= size ? batch : rangeOf(batch, at, at + size);
      let [taken, since] = [0, Date.now()];
      for (const rows of this.push(part)) {
        taken += Date.now() - since;
        yield rows;
        since = Date.now();
      }
      taken += Date.now() - since;
      const fitting = Math.floor((part.length * PART_TIME) / taken);
      this.#partSize = Math.max(1, Math.min(fitting, Math.max(size, part.length * GROWTH)));
      at += part.length;
      yield BREAK;
    }
  }

  finish(): Iterator<Slice> {
    return this.#give(() => this.operator.finish?.() ?? []);
  }

  *#give(work: () => Iterable<Slice>): Generator<Slice> {
    const { cursor } = this.site;
    const { name, place } = this.node;
    try {
      for (const rows of work()) {
        if (cursor.isFatal) break;
        if (rows.length > 0) yield rows;
      }
    } catch (error) {
      if (!cursor.fault) throw explain(error, name, 0, place);
    }
    if (cursor.fault)
      throw explain(cursor.fault.error, name, cursor.before + cursor.end + 1, place);
  }
}
