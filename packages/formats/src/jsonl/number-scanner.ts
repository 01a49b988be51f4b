import { fateOf, wholeDigits } from '../json/numbers.js';
import type { JsonRules } from '../json/rules.js';
import { decodeUtf8 } from '../vectors/decode-utf8.js';
import { longDecimal, shortDecimal } from './decimals.js';
import { afterDigits, ODD } from './tokens.js';
import type { Wanted } from './wanted.js';

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;

function isExponent(view: DataView, at: number): boolean {
  return (view.getUint8(at) | 32) === 101;
}

/** Checks numbers as bytes, and reads those that are wanted. One that calls for a note is odd. */
export class NumberScanner {
  /** Whether numbers of these fates need no note, or have had it. */
  passesLong = false;
  passesRounded = false;
  readonly #bigIntegers: JsonRules['bigIntegers'];

  constructor(bigIntegers: JsonRules['bigIntegers']) {
    this.#bigIntegers = bigIntegers;
  }

  /** Gives the place after the number. */
  read(view: DataView, start: number, wanted: Wanted | undefined, row: number): number {
    const first = view.getUint8(start) === MINUS ? start + 1 : start;
    const point = afterDigits(view, first);
    if (point === first || (view.getUint8(first) === ZERO && point > first + 1)) return ODD;
    const end = view.getUint8(point) === POINT ? afterDigits(view, point + 1) : point;
    if (end === point + 1) return ODD;
    if (end - first > 15 || isExponent(view, end)) {
      return this.#readLong(view, start, point, end, wanted, row);
    }
    const column = wanted?.column;
    if (column !== undefined) {
      const size = shortDecimal(view, first, point, end);
      column.floats[row] = first === start ? size : -size;
    }
    return end;
  }

  /** Its whole part ends at `point`, and any exponent starts at `last`. */
  #readLong(
    view: DataView,
    start: number,
    point: number,
    last: number,
    wanted: Wanted | undefined,
    row: number,
  ): number {
    const first = view.getUint8(start) === MINUS ? start + 1 : start;
    let end = last;
    let mayBeOutOfRange = last - first > 100;
    if (isExponent(view, last)) {
      const sign = view.getUint8(last + 1);
      const digits = sign === MINUS || sign === PLUS ? last + 2 : last + 1;
      if ((end = afterDigits(view, digits)) === digits) return ODD;
      mayBeOutOfRange ||= end - digits > 2;
    }
    // Most are told by their lengths, with no text made of them.
    let figure = first;
    while (figure < last && view.getUint8(figure) <= ZERO) figure++;
    const figures = last - figure - (figure < point && point < last ? 1 : 0);
    const mayBeLong = point - first > (view.getUint8(first) < NINE ? 16 : 15);
    const mayBeRounded = figures > 17 && end > point;
    if (!wanted) {
      const mayNeedNote = (mayBeLong && !this.passesLong) || (mayBeRounded && !this.passesRounded);
      if (!mayNeedNote && !mayBeOutOfRange) return end;
    } else if (wanted.column && !mayBeLong && !mayBeRounded && end === last) {
      const size = longDecimal(view, figure, point, last);
      wanted.column.floats[row] = first === start ? size : -size;
      if (size === size) return end;
    }
    return this.#readWord(decodeUtf8(view, start, end), wanted, row) ? end : ODD;
  }

  #readWord(word: string, wanted: Wanted | undefined, row: number): boolean {
    const fate = fateOf(word);
    if (fate === 'long' && this.passesLong) {
      const digits = wholeDigits(word);
      wanted?.put(row, this.#bigIntegers === 'text' ? digits : BigInt(digits));
      return true;
    }
    wanted?.put(row, Number(word));
    return fate === 'exact' || (fate === 'rounded' && this.passesRounded);
  }
}
