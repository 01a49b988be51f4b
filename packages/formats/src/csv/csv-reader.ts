import { ManglerError } from '@mangler/core';
import type { Batch, Projection } from '@mangler/core/internal';
import type { Notes } from '../notes.js';
import { TableFinder, type Table } from '../table/find-table.js';
import { schemaOf, type TablePlan } from '../table/plan.js';
import type { Row } from '../table/rows.js';
import { countLines } from '../text/lines.js';
import type { Piece } from '../text/pieces.js';
import { CsvScanner, isFence, type CsvPlan } from './csv-scanner.js';
import { DialectFinder } from './dialect-finder.js';
import type { CsvSettings } from './options.js';
import { BACKSLASH, RowCutter } from './row-cutter.js';
import { strayQuoteQuestion, swallowsRows } from './stray-quotes.js';

/** The sample, while it is being read. */
interface Sampling extends Omit<CsvPlan, 'table'> {
  readonly cutter: RowCutter;
  readonly finder: TableFinder;
}

/** Of two errors, the one to raise. A doubt gives way, since the rows that were not read may settle it. */
function worse(earlier: unknown, fault: ManglerError | undefined): unknown {
  const isDoubt = earlier instanceof ManglerError && (earlier.choices ?? earlier.code !== 'syntax');
  return isDoubt && fault ? fault : earlier;
}

/** Reads CSV in pieces that are cut anywhere: first its sample, and then batches of its rows. */
export class CsvReader {
  /** Whether the sample has been read. */
  isSettled = false;
  readonly #settings: CsvSettings;
  readonly #notes: Notes;
  readonly #dialectFinder: DialectFinder;
  #sampling: Sampling | undefined;
  /** The first row of several cells, until a second shows whether its quotes are closed. */
  #first: Row | false | undefined;
  #table: Table | undefined;
  #scanner: CsvScanner | undefined;
  /** A fault that ended the sample. */
  #fault: ManglerError | undefined;

  constructor(settings: CsvSettings, notes: Notes) {
    this.#settings = settings;
    this.#notes = notes;
    this.#dialectFinder = new DialectFinder(settings, notes);
  }

  /** There is none if the file has no rows. */
  get plan(): TablePlan | undefined {
    return this.#scanner?.plan.table ?? this.#table?.plan;
  }

  /** The names of the columns in the file's order, once they are known. */
  get columns(): readonly string[] {
    const { plan } = this;
    return plan ? schemaOf(plan).fields.map(({ name }) => name) : [];
  }

  /** The line that the next piece starts in. */
  get line(): number {
    if (this.#sampling) return this.#sampling.cutter.lastLine;
    return 1 + countLines(this.#dialectFinder.text);
  }

  /** Takes the pieces of the sample. There is no piece at the end. */
  sample(piece: Piece | undefined): void {
    if (this.#sampling) this.#sampling.cutter.push(piece?.text ?? '');
    else if (!this.#findDialect(piece)) return;
    const { cutter, finder } = this.#sampling!;
    if (!piece) cutter.end();
    for (let row; !finder.isFull && (row = this.#nextRow());) finder.add(row);
    if (piece && !finder.isFull && !this.#fault) return;
    this.isSettled = true;
    try {
      this.#table = finder.settle(!finder.isFull && !this.#fault);
      if (this.#fault && !this.#table) throw this.#fault;
    } catch (error) {
      throw worse(error, this.#fault);
    }
  }

  /** Gives the rows of the sample, and then the scanner for the pieces that follow, if any are needed. */
  *start(fields: Projection): Generator<Batch, CsvScanner | undefined> {
    const { cutter, dialect, isFenced, maxRecordLength } = this.#sampling!;
    const table = this.#table!;
    const plan = { table: table.plan, dialect, isFenced, maxRecordLength };
    const scanner = (this.#scanner = new CsvScanner(plan, fields, { ...table, cutter }));
    const fault = table.fault ?? this.#fault;
    try {
      scanner.announce();
    } catch (error) {
      throw worse(error, fault);
    }
    if (fault) yield* scanner.fail(fault, fault === this.#fault);
    else yield* scanner.resume();
    return scanner.isOver ? undefined : scanner;
  }

  #findDialect(piece: Piece | undefined): boolean {
    const settings = this.#settings;
    const finder = this.#dialectFinder;
    const found = finder.push(piece?.text ?? '', !piece);
    if (!found) return false;
    const { separator } = found;
    const { maxRecordLength, numbers, quotes } = settings;
    const dialect = { ...found, keepsSpaces: numbers === 'text' };
    const cutter = new RowCutter(dialect, maxRecordLength);
    cutter.push(finder.text);
    finder.text = '';
    const mayBeOneColumn = finder.isGuessed && separator !== 'none';
    const cutting = { separator, mayBeOneColumn, backslash: quotes ? undefined : BACKSLASH };
    const tableFinder = new TableFinder(cutting, settings, this.#notes);
    const { isFenced } = finder;
    this.#sampling = { dialect, isFenced, maxRecordLength, cutter, finder: tableFinder };
    return true;
  }

  #nextRow(): Row | undefined {
    const { cutter, isFenced } = this.#sampling!;
    try {
      let row = cutter.next();
      while (row && isFenced && isFence(row)) row = cutter.next();
      if (this.#first !== false && (row ?? cutter.isLast)) this.#checkHeader(row);
      return row;
    } catch (error) {
      if (!(error instanceof ManglerError)) throw error;
      this.#fault = error;
      return undefined;
    }
  }

  /** Asks about a quote that opens in the header, and that some later cell happens to close. */
  #checkHeader(row: Row | undefined): void {
    const first = this.#first;
    if (!first) {
      if (row && (row.cells.length > 1 || row.cells[0]!.includes('\n'))) this.#first = row;
      return;
    }
    this.#first = false;
    const { separator } = this.#sampling!.dialect;
    const width = row?.cells.length ?? first.cells.length;
    if (!this.#settings.quotes && swallowsRows(first, separator, width))
      throw strayQuoteQuestion(first);
  }
}
