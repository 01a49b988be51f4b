import { say, type Wording } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import { Footers } from './footers.js';
import { ONE_COLUMN } from './header.js';
import type { Choice, TableSettings } from './options.js';
import type { Layout } from './plan.js';
import type { Remarks } from './remarks.js';
import { countFilled, isFilled, type Row } from './rows.js';
import { counted } from './wording.js';

const SHORT_ROW_CHOICES: readonly Choice[] = [
  { label: 'Fill short rows with null', options: { shortRows: 'fill' } },
  { label: 'Leave short rows out', options: { shortRows: 'skip' } },
];

/** Whether a row is the header again, as in files that were joined. */
export function repeats({ cells: names }: Row, cells: readonly string[]): boolean {
  return (
    cells[0] === names[0] &&
    names.length > 1 &&
    names.every((name, at) => name === (cells[at] ?? ''))
  );
}

/** Sorts the rows below the header into data, what is left out, and faults. */
export class Body {
  /** The rows of data that have not been taken yet. */
  kept: Row[] = [];
  /** There are none if an option says that every row is data. */
  readonly footers: Footers | undefined;
  readonly #layout: Layout;
  readonly #settings: TableSettings;
  readonly #remarks: Remarks;
  #followsBlank = false;

  constructor(layout: Layout, settings: TableSettings, remarks: Remarks) {
    this.#layout = layout;
    this.#settings = settings;
    this.#remarks = remarks;
    if (settings.footer !== 'keep')
      this.footers = new Footers(layout, settings, remarks, (row) => this.#check(row));
  }

  /** Whether a plain row of data may go past it now, and only be counted. */
  get isQuiet(): boolean {
    return !this.footers || !(this.#followsBlank || this.footers.isHolding || this.isOver);
  }

  /** Whether the table has ended above the last line. */
  get isOver(): boolean {
    return this.footers?.isOver ?? false;
  }

  /** Takes the first rows, each of which is also compared with those below it. */
  addSample(rows: readonly Row[]): void {
    const { footers } = this;
    try {
      if (footers) footers.sample = rows;
      for (let at = 0; at < rows.length && !this.isOver; at++) {
        if (footers) footers.at = at;
        this.add(rows[at]!);
      }
    } finally {
      if (footers) footers.sample = undefined;
    }
  }

  add(given: Row): void {
    const { model } = this.#layout;
    const { emptyRows, headerLine } = this.#settings;
    const filled = countFilled(given.cells, 3);
    const followsBlank = this.#followsBlank;
    this.#followsBlank = filled === 0;
    let row = given;
    if (filled === 0) {
      // A blank line is no row, unless there is only one column.
      if (!row.kinds && row.cells.length === 1 && model.cells.length > 1) return;
      if (!emptyRows) this.#remarks.onRow('empty row', row.line);
      if (emptyRows !== 'keep') return;
      row = { cells: model.cells.map(() => ''), line: row.line };
    } else if (headerLine !== 0 && repeats(model, row.cells))
      return this.#remarks.onRow('repeated header', row.line);
    if (this.footers) this.footers.add(row, filled, followsBlank);
    else this.#check(row);
  }

  /** Refuses a row, or leaves it out if an option says so. */
  refuse(
    problem: Wording,
    about: { line: number; field?: string; choices?: readonly Choice[] },
  ): void {
    if (this.#settings.badLines !== 'skip') throw inputError('syntax', problem, about);
    this.#remarks.onRow('bad line', about.line, problem);
  }

  #check(row: Row): void {
    if (row.isHidden) this.#remarks.onRow('hidden row', row.line);
    if (row.kinds || row.cells.length === this.#layout.model.cells.length || this.#fits(row))
      this.kept.push(row);
  }

  #fits({ cells, line }: Row): boolean {
    const { model, needed, evenLength, backslash } = this.#layout;
    const { shortRows } = this.#settings;
    const width = model.cells.length;
    const isLong = cells.length > width;
    if (isLong && cells.length === evenLength && !cells.slice(width).some(isFilled)) return true;
    if (!isLong && cells.length >= needed) return true;
    if (!isLong && shortRows) return shortRows === 'fill';

    const mismatch = `This row has ${counted(cells.length, 'cell')}, but line ${model.line} has ${width}`;
    if (isLong) {
      const choices = width === 1 ? [ONE_COLUMN] : [];
      if (backslash && cells.some((cell) => cell.endsWith('\\'))) choices.push(backslash);
      const problem = `${mismatch}. A cell with a separator in it needs quotes around it`;
      this.refuse(problem, { line, choices });
    } else {
      const problem = say`${mismatch}. Set ${{ option: 'shortRows' }} if cells may be missing`;
      this.refuse(problem, { line, choices: SHORT_ROW_CHOICES });
    }
    return false;
  }
}
