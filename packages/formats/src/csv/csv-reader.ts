import { ManglerError } from '@mangler/core';
import type { Notes } from '../notes.js';
import { DialectFinder } from './dialect-finder.js';
import { LineEnds } from './line-ends.js';
import type { CsvSettings } from './options.js';
import { RowCutter } from './row-cutter.js';
import { TableReader } from './table-reader.js';

/**
 * Reads CSV text, in pieces that are cut anywhere, as a record for each row. Each stage holds back
 * only what it must see to judge: the dialect, the header, the last rows, and the types.
 */
export class CsvReader {
  readonly #settings: CsvSettings;
  readonly #notes: Notes;
  readonly #lineEnds = new LineEnds();
  #stage: DialectFinder | RowCutter;
  #table: TableReader | undefined;
  #records: unknown[] = [];

  constructor(settings: CsvSettings, notes: Notes) {
    this.#settings = settings;
    this.#notes = notes;
    this.#stage = new DialectFinder(settings, notes);
  }

  /** The names of the columns in the file's order, once they are known. */
  get columns(): readonly string[] {
    return this.#table?.columns ?? [];
  }

  /** Appends to `records`. Before it throws for a fault, it appends the records above it. */
  push(text: string, records: unknown[]): void {
    this.#read(this.#lineEnds.push(text), false, records);
  }

  end(records: unknown[]): void {
    this.#read(this.#lineEnds.end(), true, records);
  }

  #read(text: string, isLast: boolean, records: unknown[]): void {
    this.#records = records;
    try {
      const stage = this.#stage;
      if (stage instanceof RowCutter) stage.push(text);
      else this.#find(stage, text, isLast);
      if (!isLast) return;
      (this.#stage as RowCutter).end();
      this.#table!.end();
    } catch (error) {
      this.#flush();
      throw error;
    }
  }

  #find(finder: DialectFinder, text: string, isLast: boolean): void {
    const dialect = finder.push(text, isLast);
    if (!dialect) return;
    const { isGuessed, isFenced } = finder;
    const cutting = { separator: dialect.separator, isGuessed, isFenced };
    const give = (record: unknown): void => void this.#records.push(record);
    const table = new TableReader(cutting, this.#settings, this.#notes, give);
    const { maxRecordLength } = this.#settings;
    const cutter = new RowCutter(dialect, maxRecordLength, (cells, line) => table.add(cells, line));
    this.#table = table;
    this.#stage = cutter;
    for (const piece of finder.pieces) cutter.push(piece);
  }

  #flush(): void {
    try {
      this.#table?.flush();
    } catch (error) {
      // An earlier fault comes first. A doubt does not, since the rows that were not read may settle it.
      if (!(error instanceof ManglerError) || (error.code === 'syntax' && !error.choices))
        throw error;
    }
  }
}
