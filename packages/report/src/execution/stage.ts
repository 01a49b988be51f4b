import { explain } from '@mangler/script/internal';
import type { Slice } from '../batches/slice.js';
import type { Operator, Site, StepNode } from '../steps/step.js';

/** An operator in its place. It pays a step for each record, and has its errors name the step. */
export class Stage {
  constructor(
    readonly node: StepNode,
    readonly site: Site,
    readonly operator: Operator,
  ) {}

  push(batch: Slice): Iterator<Slice> {
    this.site.cursor.begin(batch.length);
    return this.#give(() => (this.site.run.charge(batch.length), this.operator.push(batch)));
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
