import { describe, readAmount, say, type Amount, type Wording } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import { booleanOf, guardedText, isAddress, isAmount, isMissing } from './cell-kinds.js';
import { isoOf, isYearFirst } from './dates.js';
import { contradicts, isPointPlain, markOfTwoWays, markQuestion, proves } from './decimal-marks.js';
import { amountIn, codeOfMark, isExact, plainNumber } from './numbers.js';
import type { ColumnPlan, TablePlan } from './plan.js';
import type { Remark, Remarks } from './remarks.js';
import { isFilled, type CellKind } from './rows.js';
import { markRemark, settleColumn } from './settle-column.js';
import { Survey } from './survey.js';
import type { Cell } from './wording.js';

/** In place of a line: the cell's row may yet be left out, so reading it must change nothing. */
export const TENTATIVE = 0;

/** Thrown for a cell that was read tentatively, and calls for a note, an error or a judgement. */
export const NEEDS_CARE: Error = /* @__PURE__ */ new Error('The cell must be read with its line');

/** Turns the cells of one column into values, as its plan says. */
export class CellReader {
  /** Replaced when a cell shows what the sample left open. */
  column!: ColumnPlan;
  /** The character code of the decimal mark in numbers that need no care. */
  markCode = -1;
  /** Whether `1.200` needs care, though `1.2` does not. */
  doubtsThreePlaces = false;
  /** Whether a plain number is its own value. */
  takesPlain = false;
  readonly #table: TablePlan;
  readonly #remarks: Remarks;
  readonly #isVerbatim: boolean;

  constructor(column: ColumnPlan, table: TablePlan, remarks: Remarks) {
    this.#table = table;
    this.#remarks = remarks;
    this.#isVerbatim = table.settings.numbers === 'text';
    this.#use(column);
  }

  /** Raises the question and the notes that the sample had for this column. */
  announce(): void {
    const { name, doubt, isUnused, remarks } = this.column;
    if (doubt) throw markQuestion(name, doubt);
    if (!isUnused) for (const remark of remarks) this.#remarks.onColumn(remark);
  }

  /** The value of a cell, or `undefined` if it does not fit the type that an option gave. */
  read(cell: string, line: number): unknown {
    if (this.takesPlain) {
      const value = plainNumber(cell, this.markCode);
      if (value === value && !(this.doubtsThreePlaces && /[.,]...$/.test(cell))) return value;
    }
    const { type, isUnused } = this.column;
    if (!isFilled(cell)) return this.#isVerbatim && type === 'text' && cell ? cell : null;
    if (isUnused) return this.#refine({ isUnused: false }, line).read(cell, line);
    if (type === 'text') return this.#asText(cell);
    const value = this.#readTyped({ text: cell.trim(), line }, cell);
    if (value === undefined && line === TENTATIVE) throw NEEDS_CARE;
    return value;
  }

  /** The same for a filled cell of a sheet, which keeps its type unless an option gives another. */
  readOfKind(text: string, { type }: CellKind, line: number): unknown {
    if (this.column.isUnused) this.#refine({ isUnused: false }, line);
    const { name, given, readsText } = this.column;
    if (type === 'unsaved') {
      const problem = `The formula in ${describe(name)} has no saved result. Open the file in a spreadsheet program, have it calculated, and save it`;
      throw inputError('syntax', problem, { line, field: name });
    }
    if (given === 'text' || (this.#isVerbatim && !given)) return text;
    if (type === 'text') return readsText ? this.read(text, line) : this.#keepText(text, line);
    if (type === 'error') {
      this.#remark({ kind: 'error', text, line });
      return null;
    }
    if (given && given !== type) return undefined;
    if (type === 'number') return +text;
    return type === 'boolean' ? booleanOf(text) : text;
  }

  /** Why `read` gave `undefined`. */
  misfit(cell: string): Wording {
    const { name, type } = this.column;
    const text = cell.trim();
    const cause = type === 'number' ? this.#whyNoNumber(text) : 'is neither true nor false';
    const types = { option: 'types', value: { [name]: type } };
    return say`${describe(text)} in ${describe(name)} ${cause}, so it does not fit ${types}`;
  }

  #keepText(text: string, line: number): string | null {
    const { type } = this.column;
    if (!type || type === 'text') return text;
    if (isMissing(text)) {
      this.#remark({ kind: 'missing', text, line, detail: type });
      return null;
    }
    if (type === 'number') this.#remark({ kind: isAmount(text) ? 'stored' : 'word', text, line });
    return text;
  }

  #asText(cell: string): string | null {
    const inside = this.#isVerbatim ? undefined : guardedText(cell);
    return inside === undefined ? cell : inside || null;
  }

  #readTyped(cell: Cell, written: string): unknown {
    const { type, given, order, earlyMark } = this.column;
    const { text, line } = cell;
    const { settings, evidence } = this.#table;
    if (!type) {
      if (isMissing(text)) {
        if (!earlyMark) this.#refine({ earlyMark: cell }, line);
        return written;
      }
      this.#refine(settleColumn(this.column, this.#survey(cell), evidence, settings), line);
      if (earlyMark && this.column.type !== 'text') this.#remarkMisfit(earlyMark);
      return this.read(written, line);
    }
    if (isMissing(text)) {
      const isSettled = type === 'date' ? settings.dates : given;
      if (!isSettled) this.#remark({ kind: 'missing', ...cell, detail: type });
      return null;
    }
    let value: unknown;
    if (type === 'number') value = this.#readNumber(cell);
    else if (type === 'boolean') value = booleanOf(text);
    else value = isYearFirst(text) ? text : isoOf(text, order);
    if (value !== undefined || given) return value;
    this.#remarkMisfit(cell);
    return this.#asText(written);
  }

  #readNumber(cell: Cell): number | undefined {
    if (!this.column.isMarkSure && !this.#learnMark(cell)) return undefined;
    const { mark = 'point', given } = this.column;
    const amount = amountIn(cell.text, mark, given !== undefined);
    const fits = amount && isExact(amount.spelling) && this.#learnUnit(amount, cell.line);
    return fits ? amount.value : undefined;
  }

  /** Returns whether an amount can be added to the others. */
  #learnUnit({ unit, value }: Amount, line: number): boolean {
    const { unit: known = '', given } = this.column;
    if (unit === known) return true;
    if (unit === '%' || known === '%') {
      if (!given) return unit === '' && value === 0;
      if (unit === '%') return true;
    } else if (unit && known) return false;
    if (unit) this.#refine({ unit }, line);
    return true;
  }

  /** Returns whether a cell agrees with what is known of the mark. */
  #learnMark(cell: Cell): boolean {
    const { name, given, mark: known } = this.column;
    const { evidence } = this.#table;
    const { text, line } = cell;
    const [point, comma] = [amountIn(text, 'point', !!given), amountIn(text, 'comma', !!given)];
    if (point?.value === comma?.value) return true;
    const isTwoWays = point && comma;
    const mark = isTwoWays ? markOfTwoWays(evidence, text) : point ? 'point' : 'comma';
    if (!mark) throw line === TENTATIVE ? NEEDS_CARE : markQuestion(name, cell);
    if (known && mark !== known) return false;
    const survey = isTwoWays ? undefined : this.#survey(cell);
    if (survey && !given && (isAddress(text) || contradicts(evidence, mark, survey))) return false;
    const isMarkSure = survey !== undefined && proves(evidence, mark, survey);
    if (!known || isMarkSure) this.#refine({ mark, isMarkSure }, line);
    if (mark === 'comma' || (isTwoWays && !isPointPlain(evidence, text)))
      this.#remark(markRemark(mark, cell));
    return true;
  }

  #whyNoNumber(text: string): string {
    const { mark, unit } = this.column;
    const amount = readAmount(text, mark ?? 'point');
    if (!amount) return isAmount(text) ? `is no number with a decimal ${mark}` : 'is no number';
    if (!isExact(amount.spelling)) return 'would lose digits as a number';
    return amount.unit && unit && amount.unit !== unit
      ? `is in another currency than the ${unit} above it`
      : `is no number with a decimal ${mark}`;
  }

  #survey({ text, line }: Cell): Survey {
    return new Survey([{ cells: [text], line }], 0, this.column.given === 'number');
  }

  #remarkMisfit(cell: Cell): void {
    const { name, type } = this.column;
    if (!this.#remarks.has('word', name)) this.#remark({ kind: 'late', ...cell, detail: type });
  }

  #remark(remark: Omit<Remark, 'field'>): void {
    const field = this.column.name;
    if (this.#remarks.has(remark.kind, field)) return;
    if (remark.line === TENTATIVE) throw NEEDS_CARE;
    this.#remarks.onColumn({ ...remark, field });
  }

  #refine(learnt: Partial<ColumnPlan>, line: number): this {
    if (line === TENTATIVE) throw NEEDS_CARE;
    this.#use({ ...this.column, ...learnt });
    this.announce();
    return this;
  }

  #use(column: ColumnPlan): void {
    const { type, mark, isMarkSure, unit, given, isUnused } = column;
    const { evidence } = this.#table;
    this.column = column;
    this.markCode = codeOfMark(mark);
    this.takesPlain = type === 'number' && !isUnused && (unit !== '%' || given !== undefined);
    const example = mark === 'point' ? '1.200' : '1,200';
    this.doubtsThreePlaces = !isMarkSure && markOfTwoWays(evidence, example) !== mark;
  }
}
