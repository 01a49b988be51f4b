import { readAmount, type Amount, type DecimalMark } from '@mangler/core/internal';
import { booleanOf, guardedText, isAddress, isMissing, mayBeLabel } from './cell-kinds.js';
import { surveyDates, type DateSurvey } from './date-survey.js';
import { amountIn, codeOfMark, isExact, isSignedLate, plainNumber } from './numbers.js';
import type { Row } from './rows.js';
import type { Cell } from './wording.js';

/** With this many distinct words, and fewer numbers, a column is text whatever follows. */
const MANY_WORDS = 50;
const MANY_VALUES = 500;

/** What the cells of one column could be. Each `Cell` is the first of its kind. */
export class Survey {
  /** The cells that are neither empty nor a mark of nothing. */
  values = 0;
  booleans = 0;
  addresses = 0;
  numbers = 0;
  /** The cells that would be numbers but for a leading zero or the like. */
  codes = 0;
  /** The numbers such as `(1)` and `65-`, which are negative only among others. */
  bracketed = 0;
  readonly words: Set<string> = new Set();
  word: Cell | undefined;
  code: Cell | undefined;
  /** Whether a cell says that it is text. */
  isGuarded = false;
  inexact: Cell | undefined;
  /** For each decimal mark, a cell that is a number only with it. */
  readonly only: { [Mark in DecimalMark]?: Cell } = {};
  /** Whether a cell that needs a decimal point can be no item number or month. */
  isPointSure = false;
  /** What its points say of other columns: nothing, as `7.0`; little, as `1.1`; or much. */
  pointWeight: 0 | 1 | 2 | 3 = 0;
  /** A number with both marks, but not the same one. One with a comma, `1,234`, comes first. */
  twoWays: Cell | undefined;
  /** The currencies, and `'%'`. */
  readonly units: Map<string, Cell> = new Map();
  /** A number with no unit that is not 0. */
  bare: Cell | undefined;
  dates: DateSurvey | undefined;
  #respelled: Cell | undefined;
  /** How numbers like `3.1` were spelled, until a cell shows that they are no versions. */
  #spellings: Map<number, string> | undefined = new Map();
  readonly #isNumber: boolean;

  /** With `isNumber`, an option says that the cells are numbers. */
  constructor(rows: readonly Row[], index: number, isNumber: boolean) {
    this.#isNumber = isNumber;
    for (let at = 0; at < rows.length; at++) {
      const text = rows[at]!.cells[index]?.trim();
      if (!text) continue;
      // Far down a column of words, only numbers are still news.
      if (this.values > MANY_VALUES && this.#isAllWords && text.charCodeAt(0) >> 6 === 1)
        this.values++;
      else this.#add(text, rows[at]!.line);
      if (this.words.size > MANY_WORDS && this.words.size > this.numbers + this.codes) break;
    }
    if (this.word && this.numbers === 0) this.dates = surveyDates(rows, index);
  }

  /** A second spelling of one number, `3.10` after `3.1`, in a column that may all be versions. */
  get respelled(): Cell | undefined {
    return this.#spellings && this.#respelled;
  }

  /** The one decimal mark that its numbers can be read with, if it is only one. */
  get ownMark(): DecimalMark | undefined {
    const { point, comma } = this.only;
    if (!point === !comma) return undefined;
    return point ? 'point' : 'comma';
  }

  get #isAllWords(): boolean {
    return this.numbers + this.codes + this.booleans === 0;
  }

  #add(text: string, line: number): void {
    const plain = plainNumber(text, codeOfMark('point'));
    if (plain === plain) {
      this.values++;
      this.numbers++;
      if (plain !== 0) this.bare ??= { text, line };
      const point = text.indexOf('.');
      const size = Math.abs(plain);
      if (point < 0) return;
      if (text.length - point === 4 && size >= 1 && size < 1000) this.twoWays ??= { text, line };
      else this.#addPoint(text, line, '');
      if (plain < 0 || text.length - point > 3) this.#spellings = undefined;
    } else if (this.words.has(text)) {
      this.values++;
      if (booleanOf(text) !== undefined) this.booleans++;
    } else if (!isMissing(text)) {
      this.values++;
      const isNumber = this.#isNumber;
      const [point, comma] = [amountIn(text, 'point', isNumber), amountIn(text, 'comma', isNumber)];
      if (point ?? comma) this.#addAmount({ text, line }, point, comma);
      else this.#addWord({ text, line });
    }
  }

  #addWord(cell: Cell): void {
    const { text } = cell;
    if (readAmount(text, 'point') ?? readAmount(text, 'comma')) {
      this.code ??= cell;
      this.codes++;
      return;
    }
    this.word ??= cell;
    this.words.add(text);
    this.isGuarded ||= guardedText(text) !== undefined;
    if (booleanOf(text) !== undefined) this.booleans++;
  }

  #addAmount(cell: Cell, point: Amount | undefined, comma: Amount | undefined): void {
    const { text, line } = cell;
    const { unit, value, spelling } = (point ?? comma)!;
    this.numbers++;
    this.#spellings = undefined;
    if (!this.#isNumber && !point && isAddress(text)) this.addresses++;
    if (!isExact(spelling)) this.inexact ??= cell;
    if (unit && !this.units.has(unit)) this.units.set(unit, cell);
    if (!unit && value !== 0) this.bare ??= cell;
    if (!unit && isSignedLate(text) && !/[.,]/.test(text)) this.bracketed++;
    if (!point) this.only.comma ??= cell;
    else if (!comma) this.#addPoint(text, line, unit);
    else if (point.value !== comma.value) {
      const known = this.twoWays?.text;
      if (!known || (text.includes(',') && !known.includes(','))) this.twoWays = cell;
    }
  }

  #addPoint(text: string, line: number, unit: string): void {
    this.only.point ??= { text, line };
    if (unit || text.includes(',')) this.pointWeight = 3;
    if (this.pointWeight < 2 || !this.isPointSure) {
      const isSure = !mayBeLabel(text);
      this.isPointSure ||= isSure;
      // Programs write whole numbers so, whatever else the file holds.
      if (this.pointWeight < 2 && !text.endsWith('.0')) this.pointWeight = isSure ? 2 : 1;
    }
    const spellings = this.#spellings;
    if (!spellings) return;
    if (/\.0\d/.test(text)) this.#spellings = undefined;
    if ((spellings.get(+text) ?? text) !== text) this.#respelled ??= { text, line };
    spellings.set(+text, text);
  }
}
