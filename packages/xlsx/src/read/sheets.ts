import type { Batch, Projection } from '@mangler/core/internal';
import { schemaOf } from '@mangler/formats/internal';
import type { NoteTaker, TablePlan, TableSource } from '@mangler/formats/internal';
import type { SheetTable } from './sheet-table.js';

type ColumnPlan = TablePlan['columns'][number];

const NO_NOTES: NoteTaker = { add() {} };

/** The columns of several sheets, in the order in which they are met. */
function joined(plans: ReadonlyMap<SheetTable, TablePlan>): TablePlan {
  const all = [...plans.values()];
  const columns = new Map<string, ColumnPlan>();
  for (const column of all.flatMap((plan) => plan.columns)) {
    const { name, type, format, isUnused } = column;
    const first = columns.get(name);
    if (!first || first.isUnused || (!first.type && !isUnused)) columns.set(name, column);
    else if (type && (type !== first.type || format !== first.format))
      columns.set(name, { ...first, type: type === first.type ? type : 'text', format: undefined });
  }
  for (const [{ sheet }, plan] of [...plans].reverse()) {
    const names = new Set(schemaOf(plan).fields.map(({ name }) => name));
    for (const [name, column] of columns)
      if (!names.has(name)) columns.set(name, { ...column, absentFrom: sheet.name });
  }
  return {
    ...all[0]!,
    columns: [...columns.values()],
    isWhole: all.every(({ isWhole }) => isWhole),
  };
}

/** The tables of some sheets, one after another. */
export class Sheets implements TableSource {
  /** The name of the sheet that is being read. */
  current: string | undefined;
  readonly #tables: readonly SheetTable[];
  readonly #notes: NoteTaker;
  readonly #columns = new Set<string>();

  constructor(tables: readonly SheetTable[], notes: NoteTaker) {
    this.#tables = tables;
    this.#notes = notes;
  }

  /** Only the first sheet keeps its sample, so that many sheets take no more memory than two. */
  async settle(): Promise<TablePlan | undefined> {
    const plans = new Map<SheetTable, TablePlan>();
    for (const [at, table] of this.#tables.entries()) {
      const plan = await table.settle(at === 0 ? this.#notes : NO_NOTES);
      if (plan) plans.set(table, plan);
      if (at > 0) await table.close();
    }
    const plan = plans.size > 1 ? joined(plans) : [...plans.values()][0];
    if (plan) this.#know(plan);
    return plan;
  }

  async *read(fields: Projection): AsyncGenerator<Batch, void> {
    for (const [at, table] of this.#tables.entries()) {
      this.current = table.sheet.name;
      try {
        if (!(at === 0 ? table.plan : await table.settle(this.#notes))) continue;
        for await (const batch of table.read(fields)) {
          this.#know(table.plan!);
          yield batch;
        }
      } finally {
        await table.close();
      }
    }
  }

  columns(): readonly string[] {
    return [...this.#columns];
  }

  #know(plan: TablePlan): void {
    for (const { name } of schemaOf(plan).fields) this.#columns.add(name);
  }
}
