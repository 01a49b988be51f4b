import type { Place } from '@mangler/expr/internal';
import type { Records } from '@mangler/script/internal';
import { FieldWatch, type Keys } from '../notes/field-watch.js';
import type { Flow } from '../records/flow.js';
import { ReportRun } from '../report-run.js';

/**
 * Looks for the names that a run reads, in records that it may never be fed. The run is shown them
 * only once all are found, so that what it says of an unknown name comes from its own records.
 */
export class NameSearch {
  #watches: (readonly [FieldWatch, Keys])[];
  readonly #seen: Records[] = [];

  constructor(
    private readonly run: ReportRun,
    private readonly source: Flow,
    place: Place,
  ) {
    const aside = new ReportRun({ maxSteps: Infinity });
    this.#watches = source.sought.map((keys) => [new FieldWatch(aside, keys, place), keys]);
  }

  get sought(): Keys[] {
    return this.#watches.map(([, keys]) => keys);
  }

  look(records: Records): void {
    this.#seen.push(records);
    this.#watches = this.#watches.filter(([watch, keys]) =>
      records.every((record) => (watch.look(record, keys), !watch.isKnown)),
    );
    if (this.#watches.length > 0) return;
    for (const seen of this.#seen.splice(0)) {
      this.run.allowRecords(seen);
      this.source.look(seen);
    }
  }
}
