import type { CsvReader } from './csv/csv-reader.js';
import type { FormatReader } from './format-reader.js';
import type { Goal, Kind, Level } from './level.js';

type Row = Readonly<Record<string, unknown>>;

/** Leads a goal through the rows of a CSV file, and through their cells in the file's order. */
export class RowsReader implements FormatReader {
  readonly format = 'csv';
  readonly isList = true;
  readonly #csv: CsvReader;
  readonly #level: Level | undefined;
  #index = 0;
  #line = 1;
  #givesRows: boolean;

  constructor(goal: Goal, csv: CsvReader) {
    this.#csv = csv;
    this.#level = goal.start(true);
    this.#givesRows = this.#level?.takesAll ?? false;
  }

  /** None, if only cells are taken. */
  get columns(): readonly string[] | undefined {
    return this.#givesRows ? this.#csv.columns : undefined;
  }

  get line(): number {
    return this.#line;
  }

  push(text: string): void {
    for (let at = 0; (at = text.indexOf('\n', at) + 1);) this.#line++;
    this.#read((rows) => this.#csv.push(text, rows));
  }

  end(): void {
    this.#read((rows) => this.#csv.end(rows));
  }

  #read(fill: (rows: Row[]) => void): void {
    const rows: Row[] = [];
    try {
      fill(rows);
    } finally {
      // The rows before a fault count. If they are enough, the fault was never reached.
      if (this.#level) for (const row of rows) this.#follow(this.#level, row);
    }
  }

  #follow(list: Level, row: Row): void {
    const index = this.#index++;
    let level = list.takesAll ? 'build' : list.enter(index, 'object');
    if (level === 'build') {
      this.#givesRows = true;
      level = list.take(index, row);
    }
    if (!level) return;
    for (const name of this.#csv.columns) {
      if (!Object.hasOwn(row, name)) continue;
      const cell = row[name];
      const kind = cell === null ? 'null' : (typeof cell as Kind);
      if (level.enter(name, kind) === 'build') level.take(name, cell);
    }
  }
}
