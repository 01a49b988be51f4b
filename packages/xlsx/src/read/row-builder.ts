import { inputError, type CellKind, type Row } from '@mangler/formats/internal';
import { areaOf, columnOf, lettersOf, MOST_COLUMNS, MOST_ROWS } from '../references.js';
import type { CellSpeller } from './cell-speller.js';

/** LibreOffice's largest sheets have this many. */
const LAST_LINE = 16 * MOST_ROWS;
const SUM = /^[=+]?(?:SUM\(|SUBTOTAL\((?:9|109),)([$A-Z\d:,]+)\)$/;

/**
 * A row that has a filled cell. It is no literal, and nor are its arrays: the engine would see those of
 * the sample live long, and put all later ones where they are slow to collect.
 */
export class SheetRow implements Row {
  readonly cells: string[];
  readonly kinds: (CellKind | undefined)[];
  readonly line: number;
  isSum = false;
  isHidden = false;

  constructor(cells: string[], kinds: (CellKind | undefined)[], line: number) {
    this.cells = cells;
    this.kinds = kinds;
    this.line = line;
  }
}

/** Whether a formula does nothing but sum cells that lie above its own. */
function sumsAbove(formula: string, column: number, line: number): boolean {
  const areas = SUM.exec(formula)?.[1]!.split(',').map(areaOf);
  const isAbove = (area: ReturnType<typeof areaOf>): boolean =>
    area?.left === column && area.right === column && area.bottom < line;
  return areas?.every(isAbove) ?? false;
}

/** Makes rows of the cells of a sheet. A row that was started and not ended is forgotten. */
export class RowBuilder {
  /** The rows that have not been taken yet. */
  rows: SheetRow[] = [];
  readonly #speller: CellSpeller;
  #lastLine = 0;
  #line = 0;
  #column = 0;
  readonly #cells: string[] = [];
  readonly #kinds: (CellKind | undefined)[] = [];
  #width = 0;
  #isHidden = false;
  #sums = 0;
  #constants = 0;

  constructor(speller: CellSpeller) {
    this.#speller = speller;
  }

  /** A row or a cell that does not say where it is follows the last. */
  start(line: string | undefined, isHidden: boolean): void {
    this.#line = Math.max(Math.floor(Number(line)) || 0, this.#lastLine + 1);
    if (this.#line > LAST_LINE) throw inputError('limit', `A row lies past row ${LAST_LINE}`);
    this.#isHidden = isHidden;
    this.#column = -1;
    this.#width = this.#sums = this.#constants = 0;
  }

  add(
    reference: string | undefined,
    style: string | undefined,
    type: string | undefined,
    formula: string | undefined,
    raw: string | undefined,
  ): void {
    const given = reference ? columnOf(reference) : -1;
    const column = (this.#column = given < 0 ? this.#column + 1 : given);
    const speller = this.#speller;
    const line = this.#line;
    const text = speller.spell(type, style, raw, formula !== undefined);
    if (text === '') return;
    if (column >= MOST_COLUMNS) throw inputError('limit', 'A cell lies past column XFD', { line });
    if (text === undefined) {
      const problem = `The workbook is damaged: ${speller.fault}`;
      throw inputError('syntax', problem, { line, cell: lettersOf(column) + line });
    }
    for (; this.#width < column; this.#width++) {
      this.#cells[this.#width] = '';
      this.#kinds[this.#width] = undefined;
    }
    if (this.#width === column) this.#width++;
    this.#cells[column] = text;
    this.#kinds[column] = speller.kind;
    if (formula === undefined) this.#constants += Number(speller.kind.type === 'number');
    else if (sumsAbove(formula, column, line)) this.#sums++;
  }

  end(): void {
    const line = (this.#lastLine = this.#line);
    const width = this.#width;
    if (width === 0) return;
    const row = new SheetRow(this.#cells.slice(0, width), this.#kinds.slice(0, width), line);
    // Among numbers that were typed in, a sum is one more figure of a record.
    row.isSum = this.#sums > 0 && this.#sums >= this.#constants;
    row.isHidden = this.#isHidden;
    this.rows.push(row);
  }
}
