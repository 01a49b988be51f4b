import { ManglerError } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import { Papa } from '../csv/papa.js';
import { DEFAULT_SAMPLE } from '../csv/sample.js';
import { collision, ColumnTree, isNothing, type Place } from './column-tree.js';
import { cellText } from './csv-cell.js';
import type { WriteOptions } from './options.js';
import { CHUNK_LENGTH, type Writer } from './writer.js';

/** What would start a formula for a spreadsheet that splits at another separator. */
const INNER_FORMULA = /[,;\t]\s*[=+\-@＝＋－＠]/;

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
      if (seen.has(name)) throw collision(name);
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
    const message = `writeRecords: record ${this.#count} has the column ${describe(name)}, but the header is written already. Name the columns in \`columns\`, or raise \`sample\``;
    throw new ManglerError('argument', message);
  }

  #lines(rows: readonly string[][]): string {
    const { format, separator, newline = '\n', escapeFormulas = true } = this.#options;
    const delimiter = separator ?? (format === 'tsv' ? '\t' : ',');
    // A lone cell must look like neither a blank line nor several cells.
    const quotes =
      this.#header!.length === 1
        ? (cell: string): boolean => /^\s*$|[,;\t|]/.test(cell)
        : (cell: string): boolean => escapeFormulas && INNER_FORMULA.test(cell);
    return Papa.unparse(rows, { delimiter, newline, quotes }) + newline;
  }
}
