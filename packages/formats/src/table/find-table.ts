import { ManglerError } from '@mangler/core';
import { say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { NoteTaker } from '../notes.js';
import { Body, repeats } from './body.js';
import { isFigure } from './cell-kinds.js';
import { findHeader } from './header.js';
import type { Cutting, TableSettings } from './options.js';
import { planColumns, type Columns } from './plan-columns.js';
import type { Counted, Layout, TablePlan } from './plan.js';
import { Remarks } from './remarks.js';
import { cellsAt, isComment, isFilled, padded, widthOf, type Row } from './rows.js';
import { layoutRows, SampleGauge } from './sample.js';
import { findSubheaders, joinHeaders } from './subheader.js';
import { hasTotalWord } from './total-words.js';

const LAYOUT_SIZE = 8_000_000;
/** Totals are told by no more columns than this. */
const MOST_COUNTED = 64;

/** A table whose sample has been judged. */
export interface Table {
  readonly plan: TablePlan;
  /** It holds the sample's rows of data, and takes the rows that follow. */
  readonly body: Body;
  readonly remarks: Remarks;
  /** A fault that ended the sample. It is due after the rows above it. */
  readonly fault: ManglerError | undefined;
}

/** The first rows, and the header among them. */
interface Head {
  readonly model: Row;
  readonly below: readonly Row[];
}

function countedColumns({ columns, surveys, evidence }: Columns): Counted[] {
  const likely = evidence.proven[0] ?? (evidence.separator === ';' ? 'comma' : 'point');
  return columns
    .filter(({ index, unit }) => {
      const { numbers, values, units } = surveys[index]!;
      return numbers > 0 && numbers * 2 >= values && !units.has('%') && unit !== '%';
    })
    .slice(0, MOST_COUNTED)
    .map(({ index, mark }) => ({ index, mark: mark ?? surveys[index]!.ownMark ?? likely }));
}

function layoutOf({ model, below }: Head, rows: Row[], columns: Columns, cutting: Cutting): Layout {
  const needed = model.cells.findLastIndex(isFilled) + 1;
  // One row with an empty cell too many has slipped sideways. All of them just end in a separator.
  const [length, ...others] = below
    .filter(({ cells }) => cells.length >= needed && !repeats(model, cells))
    .map(({ cells }) => cells.length);
  const indexes = [...model.cells.keys()];
  const figures = indexes.filter((index) => {
    const cells = cellsAt(below, index).slice(0, 20);
    return cells.filter(isFigure).length * 2 > cells.length;
  });
  const worded = indexes.filter((index) => columns.surveys[index]!.word);
  const isFigures = new Set(figures);
  const firstWorded = worded.filter((index) => !isFigures.has(index)).slice(0, 1);
  const withTotals = worded.filter((index) =>
    rows.some(({ cells }) => hasTotalWord(cells[index] ?? '', 'near-edge')),
  );
  return {
    model,
    needed,
    evenLength: others.every((other) => other === length) ? length : undefined,
    backslash: cutting.backslash,
    figures,
    counted: countedColumns(columns),
    labels: [...new Set([0, ...firstWorded, ...withTotals])],
  };
}

/** Gives the fault that ended the rows, if one did. */
function sortRows(body: Body, rows: readonly Row[], isWhole: boolean): ManglerError | undefined {
  try {
    body.addSample(rows);
    if (isWhole) body.footers?.end();
    return undefined;
  } catch (error) {
    if (error instanceof ManglerError) return error;
    throw error;
  }
}

/** Holds the first rows of a file until they show its header, which rows are data, and their types. */
export class TableFinder {
  readonly #cutting: Cutting;
  readonly #settings: TableSettings;
  readonly #notes: NoteTaker;
  #rows: Row[] = [];
  #gauge: SampleGauge;
  #head: Head | undefined;

  constructor(cutting: Cutting, settings: TableSettings, notes: NoteTaker) {
    this.#cutting = cutting;
    this.#settings = settings;
    this.#notes = notes;
    this.#gauge = new SampleGauge(layoutRows(settings), LAYOUT_SIZE);
  }

  /** Whether it needs no more rows. */
  get isFull(): boolean {
    return this.#head !== undefined && this.#gauge.isFull;
  }

  add(row: Row): void {
    const { cells, line } = row;
    const hasValue = cells.some(isFilled);
    if (!this.#head && this.#rows.length === 0) {
      const { headerLine } = this.#settings;
      if (headerLine && line < headerLine) return;
      if (headerLine && (line > headerLine || !hasValue)) throw this.#noHeader();
      // With no header, an empty row at the top is a row like any other.
      if (!hasValue && (headerLine !== 0 || cells.length === 1)) return;
    }
    this.#rows.push(row);
    this.#gauge.add(cells, hasValue && (this.#head !== undefined || !isComment(cells[0]!)));
    if (!this.#head && this.#gauge.isFull) this.#findHead();
  }

  /** There is no table if there were no rows. `isWhole` says that no more follow. */
  settle(isWhole: boolean): Table | undefined {
    const [settings, { separator }] = [this.#settings, this.#cutting];
    if (!this.#head && this.#rows.length === 0) {
      if (isWhole && (settings.headerLine ?? 0) > 1) throw this.#noHeader();
      return undefined;
    }
    const { model, below } = this.#head ?? this.#findHead();
    const rows = this.#rows.splice(0);
    const head = { model: padded(model, widthOf(rows)), below };
    const [typing, isTyping] = this.#typingRows(rows);
    const rough = planColumns(head.model, rows, separator, settings);
    const layout = layoutOf(head, rows, rough, this.#cutting);

    const remarks = new Remarks(this.#notes);
    const body = new Body(layout, settings, remarks);
    if (settings.footer === 'skip') {
      // A total may share its label with rows above it.
      const trial = new Body(layout, settings, new Remarks());
      sortRows(trial, rows, isWhole);
      for (const label of trial.footers!.labels) body.footers!.labels.add(label);
    }
    const fault = sortRows(body, rows, isWhole);
    const kept = body.kept.filter(isTyping);
    const isAll = kept.length === typing && body.kept.length === kept.length;
    const { columns, evidence } = isAll
      ? rough
      : planColumns(head.model, kept, separator, settings);
    if (isWhole && !fault && body.kept.length === 0 && !settings.isNamed) {
      const message = say`There is a header and no rows. Set ${{ option: 'format', value: 'csv' }} if this is a table`;
      this.#notes.add('layout', message, { line: head.model.line, key: 'no rows' });
    }
    const hasSuspects = body.footers?.hasSuspects ?? false;
    const isAllTyped = isWhole && kept.length === body.kept.length;
    const plan = { settings, layout, evidence, columns, hasSuspects, isWhole: isAllTyped };
    return { plan, body, remarks, fault };
  }

  /** How many rows settle the types, and which. The header may have needed more than `sample`. */
  #typingRows(rows: readonly Row[]): [count: number, isOne: (row: Row) => boolean] {
    const filled = rows.filter(({ cells }) => cells.some(isFilled));
    const last = filled[(this.#settings.sample ?? Infinity) - 1]?.line ?? Infinity;
    return [filled.length, ({ line }) => line <= last];
  }

  #noHeader(): Error {
    const option = 'headerLine';
    const problem = say`No row with a value starts here, so ${{ option }} cannot name it`;
    return inputError('syntax', problem, { line: this.#settings.headerLine, option });
  }

  #findHead(): Head {
    const settings = this.#settings;
    const width = widthOf(this.#rows);
    const rows = this.#rows.splice(0).map((row) => padded(row, width));
    const filled = rows.filter(({ cells }) => cells.some(isFilled));
    const model =
      settings.headerLine === undefined
        ? findHeader(filled, this.#cutting, settings, this.#notes)
        : (filled[0] ?? rows[0]!);
    const start = settings.headerLine === 0 ? 0 : model.line + 1;
    const below = filled.filter(({ line }) => line >= start);
    const skipped = findSubheaders(model, below, settings);
    const joined = settings.subheader === 'join' ? joinHeaders(model, skipped) : model;
    this.#head = { model: joined, below: below.slice(skipped.length) };
    this.#gauge = new SampleGauge(settings.sample);
    for (const row of rows) if (row.line >= start && !skipped.includes(row)) this.add(row);
    return this.#head;
  }
}
