import type { Batch, Projection } from '@mangler/core/internal';
import type { NoteTaker } from '../notes.js';
import { BatchFiller } from './batch-filler.js';
import { TableFinder, type Table } from './find-table.js';
import type { TableSettings } from './options.js';
import { namedColumns } from './plan-columns.js';
import type { TablePlan } from './plan.js';
import { padded, type Row } from './rows.js';

/** Makes batches of the rows of a sheet. Before it throws for a fault, it gives the rows above it. */
export class SheetReader {
  readonly #runs: AsyncIterator<readonly Row[], void>;
  readonly #finder: TableFinder;
  /** The rows of the last run that the sample did not take. */
  #rest: readonly Row[] = [];
  #table: Table | undefined;
  #filler: BatchFiller | undefined;

  /** `runs` has every row from the first that is filled to the last. */
  constructor(
    runs: AsyncIterator<readonly Row[], void>,
    headerLines: readonly number[],
    settings: TableSettings,
    notes: NoteTaker,
  ) {
    const cutting = { separator: 'cell', mayBeOneColumn: false, backslash: undefined, headerLines };
    this.#runs = runs;
    this.#finder = new TableFinder(cutting, settings, notes);
  }

  /** With all that has been learnt since the sample. There is none if the sheet has no rows. */
  get plan(): TablePlan | undefined {
    return this.#filler?.plan ?? this.#table?.plan;
  }

  /** Reads the sample. */
  async settle(): Promise<TablePlan | undefined> {
    const finder = this.#finder;
    for (let run; !finder.isFull && !(run = await this.#runs.next()).done;) {
      let at = 0;
      while (at < run.value.length && !finder.isFull) finder.add(run.value[at++]!);
      this.#rest = run.value.slice(at);
    }
    this.#table = finder.settle(!finder.isFull);
    return this.plan;
  }

  /** Called once, after `settle` has given a plan. */
  async *read(fields: Projection): AsyncGenerator<Batch, void> {
    const { plan, body, remarks, fault } = this.#table!;
    const filler = (this.#filler = new BatchFiller(plan, fields, body, remarks));
    for (const { reader } of filler.slots) reader.announce();
    try {
      yield* this.#fill(fields);
      if (fault) throw fault;
      for (let rows = this.#rest; !body.isOver;) {
        try {
          for (let at = 0; at < rows.length && !body.isOver; at++) body.add(rows[at]!);
        } finally {
          yield* this.#fill(fields);
        }
        const run = await this.#runs.next();
        if (run.done) break;
        rows = run.value;
      }
      body.footers?.end();
      yield* this.#fill(fields);
    } finally {
      yield* this.#filler.flush();
    }
  }

  /** Moves the rows of data from the body to batches. */
  *#fill(fields: Projection): Generator<Batch, void> {
    const { body, remarks } = this.#table!;
    let filler = this.#filler!;
    let width = filler.plan.columns.length;
    for (const row of body.kept.splice(0)) {
      const isWider = row.cells.length > width;
      if (isWider || filler.isFull || filler.widens(row)) yield* filler.flush();
      if (isWider) {
        width = row.cells.length;
        filler = this.#filler = new BatchFiller(widened(filler.plan, width), fields, body, remarks);
      }
      filler.add(row);
    }
  }
}

/** A plan with more columns, which have no names, for a cell that lies right of all in the sample. */
function widened(plan: TablePlan, width: number): TablePlan {
  const { layout, columns, settings } = plan;
  const added = namedColumns(padded(layout.model, width), [], settings).slice(columns.length);
  return { ...plan, columns: [...columns, ...added] };
}
