import { ManglerError } from '@mangler/core';
import type { Batch, Projection } from '@mangler/core/internal';
import { BatchFiller } from '../table/batch-filler.js';
import { Body } from '../table/body.js';
import type { Stretch } from '../table/footers.js';
import type { TablePlan } from '../table/plan.js';
import { Remarks, type RemarkSummary } from '../table/remarks.js';
import type { Row } from '../table/rows.js';
import type { SeriesSummary } from '../table/series.js';
import type { Piece } from '../text/pieces.js';
import { ByteLane } from './byte-lane.js';
import { RowCutter, type Dialect } from './row-cutter.js';

/** All that is needed to read a file from any row on. It is plain data. */
export interface CsvPlan {
  readonly table: TablePlan;
  readonly dialect: Dialect;
  /** Whether a line of backticks opened the text, so that another closes it. */
  readonly isFenced: boolean;
  readonly maxRecordLength: number;
}

/** What the rows that a scanner has read leave for those that follow. */
interface State {
  readonly cutter: RowCutter;
  readonly body: Body;
  readonly remarks: Remarks;
}

/** What was learnt from a part of a file that was read by itself. It is plain data. */
export interface PartSummary {
  readonly lines: number;
  /** Whether it ended inside a row, as it does if it was cut at a line end inside quotes. */
  readonly isCutShort: boolean;
  /** Whether it has a fault, or a row that only those above it can explain. */
  readonly isInDoubt: boolean;
  /** The columns as it read them. */
  readonly reading: string;
  readonly remarks: RemarkSummary;
  readonly stretch: Stretch | undefined;
  readonly series: readonly SeriesSummary[];
}

export function isFence({ cells }: Row): boolean {
  return cells.length === 1 && cells[0]!.trim() === '```';
}

/**
 * Makes batches of the rows of a CSV file. Plain rows are read from their bytes, and any other by the
 * cutter and the table's rules. Before it throws for a fault, it gives the rows above it.
 */
export class CsvScanner {
  readonly #plan: CsvPlan;
  readonly #cutter: RowCutter;
  readonly #body: Body;
  readonly #remarks: Remarks;
  readonly #filler: BatchFiller;
  readonly #lane: ByteLane;

  /** With no state, it starts at any row, and counts lines from there. */
  constructor(plan: CsvPlan, fields: Projection, state?: State) {
    const { table, dialect, maxRecordLength } = plan;
    this.#plan = plan;
    this.#remarks = state?.remarks ?? new Remarks();
    this.#cutter = state?.cutter ?? new RowCutter(dialect, maxRecordLength);
    this.#body = state?.body ?? new Body(table.layout, table.settings, this.#remarks);
    this.#filler = new BatchFiller(table, fields, this.#body, this.#remarks);
    const { footers } = this.#body;
    if (footers && !state) footers.isLed = true;
    // Where totals are left out or likely, which rows are such must not depend on the wanted columns.
    if (!table.settings.footer && !table.hasSuspects && !this.#filler.keepsCells) {
      const wanted = new Set(this.#filler.slots.map(({ reader }) => reader.column.index));
      footers!.totals.narrow((index) => wanted.has(index));
    }
    this.#lane = new ByteLane(plan, this.#cutter, this.#filler, footers);
  }

  /** The plan, with all that has been learnt since the sample. */
  get plan(): CsvPlan {
    return { ...this.#plan, table: this.#filler.plan };
  }

  /** Whether it needs no more pieces. */
  get isOver(): boolean {
    return this.#cutter.isLast || this.#body.isOver;
  }

  /** Raises the questions and the notes that the sample had for the wanted columns. */
  announce(): void {
    for (const { reader } of this.#filler.slots) reader.announce();
  }

  /** Takes the next piece. There is none at the end. */
  push(piece: Piece | undefined): Generator<Batch, void> {
    if (piece) this.#cutter.push(piece.text);
    else this.#cutter.end();
    return this.resume(piece);
  }

  /** Reads all the whole rows in hand. */
  *resume(piece?: Piece): Generator<Batch, void> {
    const [cutter, body, filler] = [this.#cutter, this.#body, this.#filler];
    let isCutting = false;
    try {
      this.#lane.load(piece);
      yield* this.#fill();
      while (!body.isOver) {
        if (body.isQuiet && !filler.keepsCells) this.#lane.run();
        if (filler.isFull) {
          yield* filler.flush();
          continue;
        }
        isCutting = true;
        const row = cutter.next();
        isCutting = false;
        if (!row) break;
        if (!(this.#plan.isFenced && isFence(row))) body.add(row);
        yield* this.#fill();
      }
      if (cutter.isLast) body.footers?.end();
      yield* this.#fill();
    } catch (error) {
      yield* this.fail(error, isCutting);
    }
    if (!piece?.isFollowed || body.isOver) yield* filler.flush();
  }

  /** Gives the rows that were kept for a batch that a fault in the input now ends. */
  flush(): Generator<Batch, void> {
    return this.#filler.flush();
  }

  /** Gives the rows above a fault, and throws it. `isBelowHeld` says that it lies below those held back. */
  *fail(fault: unknown, isBelowHeld: boolean): Generator<Batch, never> {
    try {
      if (isBelowHeld) this.#body.footers?.release();
    } catch {
      // What is wrong with a row that may have been a footer is the lesser news.
    }
    try {
      yield* this.#fill();
    } finally {
      yield* this.#filler.flush();
    }
    throw fault;
  }

  /**
   * Reads a part of a file that starts at a row, with a scanner that has no state. Its batches count
   * only if {@link absorb} takes its summary.
   */
  *readPart(pieces: Iterable<Piece>): Generator<Batch, PartSummary> {
    const [cutter, body, reading] = [this.#cutter, this.#body, this.#reading()];
    const { footers } = body;
    let hasFault = false;
    try {
      this.announce();
      for (const piece of pieces) yield* this.push(piece);
    } catch (error) {
      if (!(error instanceof ManglerError)) throw error;
      hasFault = true;
    }
    const hasLearnt = reading !== this.#reading();
    return {
      lines: cutter.line - 1,
      isCutShort: cutter.at < cutter.text.length,
      isInDoubt: hasFault || hasLearnt || !body.isQuiet || footers?.hasSuspects === true,
      reading,
      remarks: this.#remarks.summary(),
      stretch: footers?.stretch(),
      series: footers?.totals.columns.map(({ series }) => series.summary()) ?? [],
    };
  }

  /**
   * Goes past the next part of the file, which was read by itself, and returns `true`. If it returns
   * `false`, nothing has changed, and the part must be pushed here instead.
   */
  absorb(part: PartSummary): boolean {
    const [cutter, body] = [this.#cutter, this.#body];
    const { footers } = body;
    if (part.isCutShort || part.isInDoubt || part.reading !== this.#reading()) return false;
    if (cutter.at < cutter.text.length || !body.isQuiet) return false;
    const columns = footers?.totals.columns ?? [];
    // Its last row may be the table's last, and sum all the others.
    const endsInSum = columns.some(({ series }, at) => {
      const { sum, last } = part.series[at]!;
      const value = last.at(-1) ?? NaN;
      return value !== 0 && Math.abs(series.sum + sum - 2 * value) <= Math.abs(value) * 1e-8;
    });
    if (endsInSum) return false;
    columns.forEach(({ series }, at) => series.absorb(part.series[at]!));
    footers?.pass(part.stretch!);
    this.#remarks.absorb(part.remarks, cutter.line - 1);
    cutter.line += part.lines;
    return true;
  }

  #reading(): string {
    return JSON.stringify(this.#filler.slots.map(({ reader }) => reader.column));
  }

  /** Moves the rows of data from the body to batches. */
  *#fill(): Generator<Batch, void> {
    const filler = this.#filler;
    for (const row of this.#body.kept.splice(0)) {
      if (filler.isFull || filler.widens(row)) yield* filler.flush();
      filler.add(row);
    }
  }
}
