// Why a value is missing. A row has only `null`, so the reason goes beside it, to the step that asks.
import { isReference } from '@mangler/core/internal';
import type { Node, NodeOf, Run } from '@mangler/expr/internal';

/** A value that arithmetic dropped, since the other side was missing. */
export interface Loss {
  readonly node: NodeOf<'binary'>;
  readonly value: unknown;
  /** The side that was missing. */
  readonly empty: Node;
  /** All the arithmetic around it, whose other fields may be missing in other records. */
  readonly whole: Node;
  readonly isUnmatched: boolean;
}

/** Missing through a total or window; through a lookup that found nothing; or with a value lost. */
export type Gap = 'total' | 'lookup' | Loss;

/** A column that a step makes, as the steps after it know it. */
export interface MadeColumn {
  /** Its formula. A join's match has none. */
  readonly body: Node | undefined;
  readonly hasTotal: boolean;
  readonly mayBeLost: boolean;
  readonly mayBeUnmatched: boolean;
  /** The columns that it is made from, and that may have a gap. */
  readonly sources: readonly MadeColumn[];
  /** Whether a later step asks for its gaps. Otherwise none are kept. */
  isWanted: boolean;
  /** The gap of a row that is no object, and so cannot be told from others. */
  stray?: Gap;
}

interface RowGap {
  readonly column: MadeColumn;
  readonly gap: Gap;
  readonly earlier: RowGap | undefined;
}

const STEPS_PER_ENTRY = 10;

/** The gaps in the rows of one run. */
export class Gaps {
  /** How often arithmetic has met one missing side. While this stays the same, nothing is lost. */
  met = 0;
  /** The columns that steps make, by their formulas, or for a match by its join's key. */
  readonly columns: Map<Node, MadeColumn> = new Map();
  #rows: WeakMap<object, RowGap> | undefined;

  constructor(private readonly run: Run) {}

  /** Whether some row has had a gap. A copy of that row would lose it. */
  get areAny(): boolean {
    return this.#rows !== undefined;
  }

  /** Whether any column of a row may have a gap. */
  areIn(row: unknown): boolean {
    return this.#rows !== undefined && (!isReference(row) || this.#rows.has(row));
  }

  of(row: unknown, column: MadeColumn): Gap | undefined {
    if (!isReference(row)) return row === null ? column.stray : undefined;
    let entry = this.#rows?.get(row);
    for (; entry && entry.column !== column; entry = entry.earlier) this.run.charge(1);
    return entry?.gap;
  }

  /** Gives a row the gaps of the record that it was made from. */
  passOn(record: unknown, row: unknown): unknown {
    let entry = this.#rows?.get(record as object);
    if (!entry) return row;
    this.run.charge(STEPS_PER_ENTRY);
    if (!isReference(row)) {
      for (; entry && row === null; entry = entry.earlier) {
        this.run.charge(1);
        entry.column.stray = entry.gap;
      }
    } else if (!this.#rows!.has(row)) this.#rows!.set(row, entry);
    return row;
  }

  add(record: unknown, row: unknown, column: MadeColumn, gap: Gap): void {
    this.run.charge(STEPS_PER_ENTRY);
    const rows = (this.#rows ??= new WeakMap());
    if (!isReference(row)) column.stray = gap;
    else rows.set(row, { column, gap, earlier: rows.get(row) ?? rows.get(record as object) });
  }
}
