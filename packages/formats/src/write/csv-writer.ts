import { describe, say } from '@mangler/core/internal';
import { DEFAULT_SAMPLE } from '../table/sample.js';
import { ColumnTree, isNothing, type Place } from './column-tree.js';
import { cellText } from './csv-cell.js';
import type { WriteOptions } from './options.js';
import { collision, writeError } from './write-error.js';
import { CHUNK_LENGTH, type Writer } from './writer.js';

/** What ends a cell or a row, and what a reader drops from a cell that is not in quotes. */
const NEEDS_QUOTES = /["\r\n\uFEFF]|^\s|\s$/;

/** A lone cell must look like neither a blank line nor several cells. */
const NEEDS_QUOTES_ALONE = /^$|[,;\t|]/;

/** What would start a formula for a spreadsheet that splits at commas. */
const FORMULA_BEHIND_COMMA = /,\s*[=+\-@＝＋－＠]/;

/** A record that waits for the header. */
interface Waiting {
  readonly places: Place[];
  readonly texts: string[];
}

/** Writes CSV. The header is a chunk of its own. */
export class CsvWriter implements Writer {
  readonly #options: WriteOptions;
  readonly #tree: ColumnTree;
  #known: readonly string[] = [];
  #header: readonly string[] | undefined;
  #isHeaderTaken = false;
  #waiting: Waiting[] = [];
  #rows: string[][] = [];
  #length = 0;
  #count = 0;

  /** `whole` is all the records, if they can be looked through before they are written. */
  constructor(
    options: WriteOptions,
    whole: readonly unknown[] | undefined,
    known: readonly string[],
  ) {
    const { columns } = options;
    this.#options = options;
    this.#tree = new ColumnTree(columns && [...columns]);
    this.#header = columns && [...columns];
    const seen = new Set<string>();
    for (const name of columns ?? []) {
      if (seen.has(name)) throw collision(name, { option: 'columns' });
      seen.add(name);
    }
    if (columns || !whole) return;
    for (const record of whole) {
      this.#tree.eachCell(record, (place, value) => void (place.hasValue ||= !isNothing(value)));
    }
    this.#header = this.#tree.settle(known);
  }

  know(columns: readonly string[]): void {
    this.#known = columns;
  }

  add(record: unknown): boolean {
    this.#count++;
    if (!this.#header) return this.#hold(record);
    const row = Array<string>(this.#header.length).fill('');
    this.#tree.eachCell(record, (place, value) => {
      if (place.position < 0) return this.#checkLeftOut(place, value);
      const text = cellText(value, this.#options);
      if (text === '') return;
      if (row[place.position]) throw collision(place.name);
      row[place.position] = text;
      this.#length += text.length;
    });
    this.#rows.push(row);
    return (this.#length += row.length + 1) >= CHUNK_LENGTH;
  }

  end(isWhole: boolean): void {
    if (isWhole || this.#waiting.length > 0) this.#header ??= this.#tree.settle(this.#known);
  }

  *take(): Generator<string> {
    const header = this.#header;
    if (!header) return;
    if (!this.#isHeaderTaken && header.length > 0) {
      const names = header.map((name) => cellText(name, this.#options));
      yield (this.#options.bom ? '\uFEFF' : '') + this.#lines([names]);
    }
    this.#isHeaderTaken = true;
    for (const { places, texts } of this.#waiting.splice(0)) {
      const row = Array<string>(header.length).fill('');
      places.forEach(({ position }, at) => {
        if (position >= 0) this.#length += (row[position] = texts[at]!).length;
      });
      this.#rows.push(row);
      if ((this.#length += row.length + 1) >= CHUNK_LENGTH) yield* this.#takeRows();
    }
    yield* this.#takeRows();
  }

  #takeRows(): string[] {
    const rows = this.#rows.splice(0);
    this.#length = 0;
    return rows[0]?.length ? [this.#lines(rows)] : [];
  }

  #hold(record: unknown): boolean {
    const waiting: Waiting = { places: [], texts: [] };
    this.#tree.eachCell(record, (place, value) => {
      place.hasValue ||= !isNothing(value);
      waiting.places.push(place);
      waiting.texts.push(cellText(value, this.#options));
    });
    const isFull = this.#waiting.push(waiting) >= (this.#options.sample ?? DEFAULT_SAMPLE);
    if (isFull) this.end(false);
    return isFull;
  }

  #checkLeftOut({ name, children }: Place, value: unknown): void {
    if (this.#options.columns || (children.size > 0 && isNothing(value))) return;
    if (this.#header!.includes(name)) throw collision(name);
    const parts = say`record ${this.#count} has the column ${describe(name)}, but the header is written already. Name the columns in ${{ option: 'columns' }}, or raise ${{ option: 'sample' }}`;
    throw writeError('argument', parts, { field: name, option: 'sample' });
  }

  #lines(rows: readonly string[][]): string {
    const { format, newline = '\n', escapeFormulas = true } = this.#options;
    const separator = this.#options.separator ?? (format === 'tsv' ? '\t' : ',');
    const isAlone = this.#header!.length === 1;
    const mindsCommas = escapeFormulas && separator !== ',';
    const quote = (cell: string): string =>
      cell.includes(separator) ||
      NEEDS_QUOTES.test(cell) ||
      (isAlone ? NEEDS_QUOTES_ALONE.test(cell) : mindsCommas && FORMULA_BEHIND_COMMA.test(cell))
        ? `"${cell.replaceAll('"', '""')}"`
        : cell;
    return rows.map((row) => row.map(quote).join(separator) + newline).join('');
  }
}
