import { inputError } from '../input-error.js';
import type { Notes } from '../notes.js';
import { Footers } from './footers.js';
import { ONE_COLUMN } from './header.js';
import type { Choice, CsvSettings } from './options.js';
import { RecordMaker } from './record-maker.js';
import { countInNote } from './row-count.js';
import { BACKSLASH } from './row-cutter.js';
import { countFilled, isFilled, type Row } from './rows.js';
import { counted } from './wording.js';

const SHORT_ROW_CHOICES: readonly Choice[] = [
  { label: 'Fill short rows with null', options: { shortRows: 'fill' } },
  { label: 'Leave short rows out', options: { shortRows: 'skip' } },
];

/** What the first rows of a file showed. */
export interface Layout {
  readonly separator: string;
  /** The header, or without one the first row. */
  readonly model: Row;
  /** The rows below the header that were looked at. */
  readonly below: readonly Row[];
}

/** Sorts the rows below the header into data, what is left out, and faults. */
export class Body {
  readonly maker: RecordMaker;
  readonly #settings: CsvSettings;
  readonly #model: Row;
  /** A row may lack the cells at the end that have no name. */
  readonly #needed: number;
  /** The length of every row, where they all end in a separator. */
  readonly #evenLength: number | undefined;
  readonly #mayRepeat: boolean;
  readonly #footers: Footers | undefined;
  readonly #countEmpty: (line: number) => void;
  readonly #countRepeat: (line: number) => void;
  readonly #countBad: (line: number, cause: string) => void;

  constructor(
    layout: Layout,
    settings: CsvSettings,
    notes: Notes,
    give: (record: unknown) => void,
  ) {
    const { model, below } = layout;
    const hasHeader = settings.headerLine !== 0;
    this.#settings = settings;
    this.#model = model;
    this.#needed = model.cells.findLastIndex(isFilled) + 1;
    this.#mayRepeat = hasHeader && model.cells.length > 1;
    // One row with an empty cell too many has slipped sideways. All of them just end in a separator.
    const [length, ...others] = below
      .filter(({ cells }) => cells.length >= this.#needed && !this.#isRepeat(cells))
      .map(({ cells }) => cells.length);
    this.#evenLength = others.every((other) => other === length) ? length : undefined;

    this.#countEmpty = countInNote(
      notes,
      'layout',
      'empty row',
      (rows, first) =>
        `Left out ${rows}, ${first}. Set \`emptyRows: "keep"\` if they stand for missing values`,
    );
    this.#countRepeat = countInNote(
      notes,
      'layout',
      'repeated header',
      (rows, first) => `Left out ${rows}, ${first}. With \`headerLine: 0\` every row is data`,
    );
    this.#countBad = countInNote(
      notes,
      'bad-lines',
      'bad line',
      (rows, first) => `\`badLines\` left out ${rows}, ${first}`,
    );
    const refuse = (problem: string, line: number): void => this.#refuse(problem, line, []);
    this.maker = new RecordMaker(
      model,
      { settings, notes, separator: layout.separator },
      give,
      refuse,
    );
    if (settings.footer !== 'keep') {
      this.#footers = new Footers(this.#needed, settings, notes, (cells, line) =>
        this.#check(cells, line),
      );
    }
  }

  add(cells: string[], line: number): void {
    const filled = countFilled(cells, 3);
    if (filled === 0) {
      const width = this.#model.cells.length;
      // A blank line is no row, unless there is only one column.
      if (cells.length === 1 && width > 1) return;
      const { emptyRows } = this.#settings;
      if (!emptyRows) this.#countEmpty(line);
      if (emptyRows !== 'keep') return;
      cells = Array<string>(width).fill('');
    } else if (this.#isRepeat(cells)) return this.#countRepeat(line);
    if (this.#footers) this.#footers.add(cells, line, filled);
    else this.#check(cells, line);
  }

  /** Gives the rows that are held back, before a fault that lies behind them. */
  flush(): void {
    try {
      this.#footers?.release();
    } finally {
      this.maker.flush();
    }
  }

  end(): void {
    this.maker.end(this.#footers?.end() ?? false);
  }

  #isRepeat(cells: readonly string[]): boolean {
    const names = this.#model.cells;
    return (
      this.#mayRepeat &&
      cells[0] === names[0] &&
      names.every((name, at) => name === (cells[at] ?? ''))
    );
  }

  #check(cells: string[], line: number): void {
    if (cells.length === this.#model.cells.length || this.#fits(cells, line))
      this.maker.add(cells, line);
  }

  #fits(cells: readonly string[], line: number): boolean {
    const { shortRows } = this.#settings;
    const width = this.#model.cells.length;
    const isLong = cells.length > width;
    if (isLong && cells.length === this.#evenLength && !cells.slice(width).some(isFilled))
      return true;
    if (!isLong && cells.length >= this.#needed) return true;
    if (!isLong && shortRows) return shortRows === 'fill';

    const mismatch = `This row has ${counted(cells.length, 'cell')}, but line ${this.#model.line} has ${width}`;
    if (isLong) {
      const choices = width === 1 ? [ONE_COLUMN] : [];
      if (!this.#settings.quotes && cells.some((cell) => cell.endsWith('\\')))
        choices.push(BACKSLASH);
      this.#refuse(
        `${mismatch}. A cell with a separator in it needs quotes around it`,
        line,
        choices,
      );
    } else
      this.#refuse(
        `${mismatch}. Set \`shortRows\` if cells may be missing`,
        line,
        SHORT_ROW_CHOICES,
      );
    return false;
  }

  #refuse(problem: string, line: number, choices: readonly Choice[]): void {
    if (this.#settings.badLines === 'skip') this.#countBad(line, `: ${problem}`);
    else throw inputError('syntax', problem, choices[0] ? { line, choices } : { line });
  }
}
