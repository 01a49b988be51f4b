import { inputError } from '../input-error.js';
import type { Notes } from '../notes.js';
import { Body } from './body.js';
import { checkSubheader, findHeader } from './header.js';
import type { CsvSettings } from './options.js';
import { isComment, isFilled, type Row } from './rows.js';
import { layoutRows, SampleGauge } from './sample.js';

const LAYOUT_SIZE = 8_000_000;

/** How the cells were cut. */
interface Cutting {
  readonly separator: string;
  readonly isGuessed: boolean;
  /** Whether a line of backticks opened the text, so that another closes it. */
  readonly isFenced: boolean;
}

/** Holds the first rows of a file until they show its header, and hands the rest to its body. */
export class TableReader {
  readonly #cutting: Cutting;
  readonly #settings: CsvSettings;
  readonly #notes: Notes;
  readonly #give: (record: unknown) => void;
  readonly #rows: Row[] = [];
  readonly #gauge: SampleGauge;
  #body: Body | undefined;

  constructor(
    cutting: Cutting,
    settings: CsvSettings,
    notes: Notes,
    give: (record: unknown) => void,
  ) {
    this.#cutting = cutting;
    this.#settings = settings;
    this.#notes = notes;
    this.#give = give;
    this.#gauge = new SampleGauge(layoutRows(settings), LAYOUT_SIZE);
  }

  get columns(): readonly string[] {
    return this.#body?.maker.names ?? [];
  }

  add(cells: string[], line: number): void {
    if (this.#cutting.isFenced && cells.length === 1 && cells[0]!.trim() === '```') return;
    if (this.#body) return this.#body.add(cells, line);
    const hasValue = cells.some(isFilled);
    if (this.#rows.length === 0) {
      const { headerLine } = this.#settings;
      if (headerLine && line < headerLine) return;
      if (headerLine && (line > headerLine || !hasValue)) throw this.#noHeader();
      // With no header, an empty row at the top is a row like any other.
      if (!hasValue && (headerLine !== 0 || cells.length === 1)) return;
    }
    this.#rows.push({ cells, line });
    this.#gauge.add(cells, hasValue && !isComment(cells[0]!));
    if (this.#gauge.isFull) this.#settle();
  }

  /** Gives the records of the rows so far, before a fault that lies behind them. */
  flush(): void {
    try {
      this.#settle();
    } finally {
      this.#body?.flush();
    }
  }

  end(): void {
    this.#settle();
    if (this.#body) this.#body.end();
    else if ((this.#settings.headerLine ?? 0) > 1) throw this.#noHeader();
  }

  #noHeader(): Error {
    const problem = 'No row with a value starts here, so `headerLine` cannot name it';
    return inputError('syntax', problem, { line: this.#settings.headerLine });
  }

  #settle(): void {
    const rows = this.#rows.splice(0);
    if (!rows[0]) return;
    const { headerLine, subheader } = this.#settings;
    const { separator, isGuessed } = this.#cutting;
    const filled = rows.filter(({ cells }) => cells.some(isFilled));
    const model =
      headerLine === undefined
        ? findHeader(filled, isGuessed && separator !== 'none', this.#notes)
        : (filled[0] ?? rows[0]);
    const start = headerLine === 0 ? 0 : model.line + 1;
    const below = filled.filter(({ line }) => line >= start);
    if (!subheader && headerLine !== 0) checkSubheader(model, below);
    const skipped = subheader === 'skip' ? below.shift() : undefined;

    const body = new Body({ separator, model, below }, this.#settings, this.#notes, this.#give);
    this.#body = body;
    for (const row of rows) if (row.line >= start && row !== skipped) body.add(row.cells, row.line);
  }
}
