import type { Batch, Projection, Splitting } from '@mangler/core/internal';
import type { Content } from '../content.js';
import type { Goal, Kind } from '../level.js';
import { checkTypes } from './plan-columns.js';
import { schemaOf, type TablePlan } from './plan.js';

/** What a format that holds a table has to give. */
export interface TableSource {
  /** Reads the sample. There is no plan if the file has no rows. */
  settle(): Promise<TablePlan | undefined>;
  /** Called once, after `settle`. */
  read(fields: Projection): AsyncIterable<Batch>;
  /** The names of the columns that are known so far. */
  columns(): readonly string[];
  readonly splitting?: Splitting;
}

/** A table as a list of records. */
export function tableContent(format: string, table: TableSource): Content {
  let settling: Promise<TablePlan | undefined> | undefined;
  let givesRows = true;

  async function checkedPlan(): Promise<TablePlan | undefined> {
    const plan = await (settling ??= table.settle());
    if (plan) checkTypes(plan);
    return plan;
  }

  async function* read(fields: Projection): AsyncGenerator<Batch> {
    if (await checkedPlan()) yield* table.read(fields);
  }

  /** Goes through the rows, and through their cells in the file's order. */
  async function* walk(goal: Goal): AsyncGenerator<undefined, void> {
    const list = goal.start(true);
    let index = 0;
    givesRows = list?.takesAll ?? false;
    for await (const batch of read('all')) {
      const columns = table.columns();
      for (const row of list ? (batch.rows() as Record<string, unknown>[]) : []) {
        let level = list!.takesAll ? 'build' : list!.enter(index, 'object');
        if (level === 'build') {
          givesRows = true;
          level = list!.take(index, row);
        }
        index++;
        if (!level) continue;
        for (const name of columns) {
          if (!Object.hasOwn(row, name)) continue;
          const cell = row[name];
          const kind = cell === null ? 'null' : (typeof cell as Kind);
          if (level.enter(name, kind) === 'build') level.take(name, cell);
        }
      }
      yield;
    }
  }

  return {
    format,
    isList: true,
    walk,
    splitting: table.splitting,
    plan: () => (settling ??= table.settle()),
    records: {
      read,
      async schema() {
        const plan = await checkedPlan();
        // An empty file has no header to hold a name against.
        return plan ? schemaOf(plan) : { fields: [], isClosed: false };
      },
    },
    /** None, if only cells are taken. */
    get columns() {
      return givesRows ? table.columns() : undefined;
    },
  };
}
