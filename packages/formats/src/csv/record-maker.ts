import { describe } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { Notes } from '../notes.js';
import { Column, type Table } from './column.js';
import { DecimalMarks } from './decimal-marks.js';
import { nameColumns, type Name } from './names.js';
import type { CsvSettings } from './options.js';
import { isFilled, type Row } from './rows.js';
import { SampleGauge } from './sample.js';

/** Fewer rows than this add up to the next too often by chance. */
const FEWEST_SUMMED = 5;

interface File {
  readonly settings: CsvSettings;
  readonly notes: Notes;
  readonly separator: string;
}

/** Makes records of rows, once a sample of them has settled the columns and their types. */
export class RecordMaker {
  /** The names of the columns, in the file's order. */
  names: readonly string[] = [];
  readonly #file: File;
  readonly #headerLine: number;
  readonly #give: (record: unknown) => void;
  readonly #refuse: (problem: string, line: number) => void;
  readonly #allNames: readonly Name[];
  readonly #all: readonly Column[];
  #columns: readonly Column[] = [];
  /** Columns with no name, which are left out for as long as they have no value. */
  #unused: readonly Column[] = [];
  /** Copying it gives every record one hidden class, and makes `__proto__` an ordinary key. */
  #template: Record<string, unknown> = {};
  #sample: Row[] | undefined = [];
  readonly #gauge: SampleGauge;
  #count = 0;
  #last: Record<string, unknown> | undefined;
  #lastLine = 0;
  /** Whether the last record is held back, to be left out if it proves to be a total. */
  #holdsLast: boolean;

  constructor(
    model: Row,
    file: File,
    give: (record: unknown) => void,
    refuse: (problem: string, line: number) => void,
  ) {
    const { settings, notes, separator } = file;
    this.#file = file;
    this.#headerLine = model.line;
    this.#give = give;
    this.#refuse = refuse;
    this.#gauge = new SampleGauge(settings.sample);
    this.#holdsLast = settings.footer === 'skip';
    const hasHeader = settings.headerLine !== 0;
    const header = hasHeader ? model.cells : model.cells.map((_, at) => `column${at + 1}`);
    const trims = model.cells.some((cell) => isFilled(cell) && cell !== cell.trim());
    const table: Table = { settings, notes, trims, marks: new DecimalMarks(separator) };
    this.#allNames = nameColumns(header);
    this.#all = this.#allNames.map(({ name }, index) => new Column(name, index, table));
    this.#unused = this.#all.filter(({ index }) => !isFilled(header[index]!));
    this.#checkTypes();
  }

  add(cells: string[], line: number): void {
    if (!this.#sample) return this.#make(cells, line);
    // A copy, or V8 sees the parser's arrays survive, and makes all later ones in its old space.
    this.#sample.push({ cells: cells.slice(), line });
    this.#gauge.add(cells);
    if (this.#gauge.isFull) this.#settle();
  }

  /** Gives all that is held. */
  flush(): void {
    try {
      this.#settle();
    } finally {
      if (this.#holdsLast && this.#last) this.#give(this.#last);
      this.#holdsLast = false;
    }
  }

  /** `hadFooter` says that last rows were left out already. */
  end(hadFooter: boolean): void {
    this.#settle();
    const { settings, notes } = this.#file;
    if (this.#count === 0 && !settings.isNamed) {
      const message = 'There is a header and no rows. Set `format: "csv"` if this is a table';
      notes.add('layout', message, { line: this.#headerLine, key: 'no rows' });
    }
    if (settings.footer !== 'keep' && !hadFooter && this.#endsInSums()) {
      if (this.#holdsLast) return;
      const message = `The last row, on line ${this.#lastLine}, holds the sums of the rows above it, and was kept. Set \`footer: "skip"\` to leave it out`;
      notes.add('total-row', message, { line: this.#lastLine });
    }
    this.flush();
  }

  #checkTypes(): void {
    const names = this.#all.map(({ name }) => name);
    const unknown = Object.keys(this.#file.settings.types ?? {}).find(
      (name) => !names.includes(name),
    );
    if (unknown === undefined) return;
    const known = names.slice(0, 20).map(describe).join(', ') + (names.length > 20 ? ', …' : '');
    const problem = `\`types\` names ${describe(unknown)}, but the columns are ${known}`;
    throw inputError('argument', problem, { line: this.#headerLine });
  }

  #settle(): void {
    const rows = this.#sample;
    if (!rows) return;
    this.#sample = undefined;
    this.#useColumns(rows);
    const surveys = this.#columns.map((column) => column.survey(rows));
    this.#columns.forEach((column, at) => column.settle(surveys[at]));
    for (const { cells, line } of rows) this.#make(cells, line);
  }

  /** Takes in the columns that have a name, or a value in these rows. */
  #useColumns(rows: readonly Row[]): void {
    this.#unused = this.#unused.filter(
      ({ index }) => !rows.some(({ cells }) => isFilled(cells[index] ?? '')),
    );
    const unused = new Set(this.#unused);
    this.#columns = this.#all.filter((column) => !unused.has(column));
    this.names = this.#columns.map(({ name }) => name);
    this.#template = Object.fromEntries(this.names.map((name) => [name, null]));
    for (const { index } of this.#columns) {
      const { name, fault } = this.#allNames[index]!;
      if (!fault) continue;
      const message = `Column ${index + 1} ${fault}, so it is called ${describe(name)}. Set \`headerLine\` if the names are on another line`;
      this.#file.notes.add('layout', message, { line: this.#headerLine, key: `name ${index}` });
    }
  }

  #make(cells: string[], line: number): void {
    if (this.#unused.length > 0 && this.#fillsUnused(cells)) this.#useColumns([{ cells, line }]);
    const columns = this.#columns;
    const record = { ...this.#template };
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at]!;
      const cell = cells[column.index] ?? '';
      const value = column.read(cell, line);
      if (value === undefined) return this.#refuse(column.misfit(cell), line);
      record[column.name] = value;
    }
    if (!this.#holdsLast) this.#give(record);
    else if (this.#last) this.#give(this.#last);
    this.#last = record;
    this.#lastLine = line;
    this.#count++;
  }

  #fillsUnused(cells: readonly string[]): boolean {
    return this.#unused.some(({ index }) => isFilled(cells[index] ?? ''));
  }

  /** Whether half or more of the last row's numbers are sums. Others may be means, or a year. */
  #endsInSums(): boolean {
    if (this.#count <= FEWEST_SUMMED) return false;
    let [numbers, sums] = [0, 0];
    for (const { name, sum, terms } of this.#columns) {
      const value = this.#last![name];
      if (typeof value !== 'number' || value === 0) continue;
      numbers++;
      // The column's sum holds the value itself too.
      if (terms > 3 && Math.abs(sum - 2 * value) <= Math.abs(value) * 1e-9) sums++;
    }
    return sums > 0 && sums * 2 >= numbers;
  }
}
