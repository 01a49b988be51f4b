import {
  copyText,
  setOwn,
  valueAt,
  type Batch,
  type Projection,
  type Vector,
} from '@mangler/core/internal';
import { VectorBuilder } from '../vectors/vector-builder.js';
import type { Body } from './body.js';
import { CellReader, TENTATIVE } from './cell-reader.js';
import type { ColumnPlan, TablePlan } from './plan.js';
import type { Remarks } from './remarks.js';
import { isFilled, type Row } from './rows.js';

const MOST_ROWS = 4096;
const MOST_CELLS = 262_144;
/** In bytes or characters. A batch ends with the row that passes it. */
export const MOST_SIZE = 262_144;

/**
 * A field that no header can have. Whoever wants it gets for each row a record of all its cells as they
 * are written.
 */
export const AS_WRITTEN = '\0as written';

/** A column that is read, and its values in the batch. */
export class Slot {
  readonly reader: CellReader;
  /** Without one, the values lie in a plain array. */
  readonly builder: VectorBuilder | undefined;
  #values: unknown[] = [];

  /** With no `capacity`, texts are not looked up. */
  constructor(reader: CellReader, capacity: number | undefined) {
    this.reader = reader;
    if (capacity)
      this.builder = new VectorBuilder(capacity, (text) => reader.read(text, TENTATIVE));
  }

  begin(used: number): void {
    this.builder?.begin(used);
    this.#values = [];
  }

  set(row: number, value: unknown): void {
    if (this.builder) this.builder.set(row, value);
    else this.#values[row] = typeof value === 'string' ? copyText(value) : value;
  }

  get(row: number): unknown {
    return this.builder ? this.builder.get(row) : this.#values[row];
  }

  finish(length: number): Vector {
    return this.builder?.finish(length) ?? { kind: 'values', values: this.#values };
  }
}

/** Copying it gives every record one hidden class, and makes `__proto__` an ordinary key. */
type Template = Readonly<Record<string, unknown>>;

function recordsOf(template: Template, vectors: Map<string, Vector>, length: number): unknown[] {
  const [names, columns] = [[...vectors.keys()], [...vectors.values()]];
  const records = [];
  for (let row = 0; row < length; row++) {
    const record = { ...template };
    for (let at = 0; at < names.length; at++) record[names[at]!] = valueAt(columns[at]!, row);
    records.push(record);
  }
  return records;
}

/** Fills batches with the wanted columns of a table's rows. */
export class BatchFiller {
  readonly slots: readonly Slot[];
  readonly capacity: number;
  /** Whether it must be given every row as cells. */
  readonly keepsCells: boolean;
  /** How many rows the batch has so far, and how large they were. */
  length = 0;
  size = 0;
  readonly #plan: TablePlan;
  readonly #body: Body;
  #unused: readonly Slot[] = [];
  #template: Template = {};
  #written: unknown[] = [];

  constructor(plan: TablePlan, fields: Projection, body: Body, remarks: Remarks) {
    const { settings, columns, isWhole } = plan;
    const names = new Set(fields === 'all' ? [] : fields.map(([name]) => name));
    // The cells of a sheet are values, and were not written in any way.
    const isAll =
      fields === 'all' || (plan.layout.model.kinds !== undefined && names.delete(AS_WRITTEN));
    // Which rows there are must not depend on which columns are wanted.
    const dropsRows = ({ given }: ColumnPlan): boolean =>
      settings.badLines === 'skip' && given !== undefined && given !== 'text';
    const wanted = columns.filter((column) => isAll || names.has(column.name) || dropsRows(column));
    const most = Math.min(MOST_ROWS, Math.ceil(MOST_CELLS / wanted.length));
    this.capacity = isWhole ? Math.min(most, body.kept.length + 1) : most;
    this.slots = wanted.map((column) => {
      // Whole records gain from a dictionary only where it spares them texts.
      const isPlain = !column.type || (isAll && (isWhole || column.isVaried));
      return new Slot(new CellReader(column, plan, remarks), isPlain ? undefined : this.capacity);
    });
    this.keepsCells = names.has(AS_WRITTEN);
    this.#plan = plan;
    this.#body = body;
    this.#findUnused();
  }

  get isFull(): boolean {
    return this.length === this.capacity || this.size >= MOST_SIZE;
  }

  /** The plan, with all that has been learnt since the sample. It is the same object until then. */
  get plan(): TablePlan {
    const plan = this.#plan;
    const columns = [...plan.columns];
    for (const { reader } of this.slots) columns[reader.column.index] = reader.column;
    return columns.every((column, at) => column === plan.columns[at]) ? plan : { ...plan, columns };
  }

  /** Whether a row has the first value of a column with no name. It then starts a batch. */
  widens({ cells }: Row): boolean {
    return this.#unused.some(({ reader }) => isFilled(cells[reader.column.index] ?? ''));
  }

  add(row: Row): void {
    const { cells, kinds, line } = row;
    const { slots, length } = this;
    const widens = this.#unused.length > 0 && this.widens(row);
    try {
      for (let at = 0; at < slots.length; at++) {
        const { reader } = slots[at]!;
        const cell = cells[reader.column.index] ?? '';
        const kind = kinds?.[reader.column.index];
        const value = kind ? reader.readOfKind(cell, kind, line) : reader.read(cell, line);
        if (value === undefined) {
          this.clearRow();
          return this.#body.refuse(reader.misfit(cell), { line, field: reader.column.name });
        }
        slots[at]!.set(length, value);
      }
    } finally {
      if (widens) this.#findUnused();
    }
    for (let at = 0; at < cells.length; at++) this.size += cells[at]!.length + 1;
    if (this.keepsCells) this.#written.push(this.#asWritten(cells));
    this.length++;
  }

  /** Forgets a row that was begun. */
  clearRow(row: number = this.length): void {
    for (const slot of this.slots) slot.set(row, undefined);
  }

  /** Gives the batch, if it has rows, and then starts the next. */
  *flush(): Generator<Batch, void> {
    const { length, size } = this;
    if (length === 0) return;
    const template = this.#template;
    const vectors = new Map<string, Vector>();
    for (const slot of this.slots) {
      const { name } = slot.reader.column;
      const vector = slot.finish(length);
      if (Object.hasOwn(template, name)) vectors.set(name, vector);
    }
    const written: Vector = { kind: 'values', values: this.#written.splice(0) };
    let records: unknown[] | undefined;
    this.length = this.size = 0;
    yield {
      length,
      size,
      column: ([name, below]) =>
        name === AS_WRITTEN && this.keepsCells
          ? written
          : below === undefined
            ? vectors.get(name!)
            : undefined,
      rows: () => (records ??= recordsOf(template, vectors, length)),
    };
    for (const slot of this.slots) slot.begin(length + 1);
  }

  #asWritten(cells: readonly string[]): object {
    const record = {};
    for (const { name, index, isUnused } of this.#plan.columns) {
      const cell = cells[index] ?? '';
      if (!isUnused || isFilled(cell)) setOwn(record, name, cell);
    }
    return record;
  }

  #findUnused(): void {
    this.#unused = this.slots.filter(({ reader }) => reader.column.isUnused);
    const used = this.slots.map(({ reader }) => reader.column).filter(({ isUnused }) => !isUnused);
    this.#template = Object.fromEntries(used.map(({ name }) => [name, null]));
  }
}
