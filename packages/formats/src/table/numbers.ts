import {
  readAmount,
  significantDigits,
  spellNumber,
  type Amount,
  type DecimalMark,
} from '@mangler/core/internal';

export const POWERS: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
];
const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** The character code of a decimal mark, or one that no character has. */
export function codeOfMark(mark: DecimalMark | undefined): number {
  if (!mark) return -1;
  return mark === 'point' ? POINT : 44;
}

/**
 * The value of a cell such as `-12.5`, whose decimal mark has the character code `mark`; `NaN` for
 * any other cell. Up to 15 digits and a power of ten are both exact, so their quotient is rounded
 * just as `Number` rounds.
 */
export function plainNumber(cell: string, mark: number): number {
  const { length } = cell;
  if (length === 0) return NaN;
  const start = cell.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let markAt = length;
  for (let at = start; at < length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === mark && markAt === length && at < length - 1) markAt = at;
    else return NaN;
  }
  if (markAt === start || (markAt > start + 1 && cell.charCodeAt(start) === ZERO)) return NaN;
  if (length - start > 15)
    return mark === POINT && isFloat(length - start, length - markAt) ? +cell : NaN;
  const value = markAt === length ? digits : digits / POWERS[length - markAt - 1]!;
  return start === 1 ? -value : value;
}

/** Whether a decimal is as long as programs print a double. The fraction's length includes the point. */
function isFloat(length: number, fraction: number): boolean {
  return fraction > 5 && length <= 18;
}

/** Whether accountants' brackets, or a minus behind it, make a number negative. */
export function isSignedLate(text: string): boolean {
  return text.endsWith(')') || text.endsWith('-');
}

/** The amount in trimmed text. Unless `isSure`, text such as `007` or `12E3` is a code, and has none. */
export function amountIn(text: string, mark: DecimalMark, isSure = false): Amount | undefined {
  const amount = readAmount(text, mark);
  if (!amount || isSure || amount.unit || isSignedLate(text)) return amount;
  return spellNumber(text, mark) === undefined ? undefined : amount;
}

/** The number in a cell that may be part of a total, or `NaN`. Percentages are never that. */
export function termIn(cell: string, mark: DecimalMark): number {
  const plain = plainNumber(cell, codeOfMark(mark));
  if (plain === plain || cell === '') return plain;
  const amount = amountIn(cell.trim(), mark);
  return amount && amount.unit !== '%' ? amount.value : NaN;
}

/** Whether `Number(spelling)` keeps every digit of a decimal number that could matter. */
export function isExact(spelling: string): boolean {
  if (spelling.length <= 15 && !/e/i.test(spelling)) return true;
  const value = Number(spelling);
  // Some larger integers do fit, but a column of ids should not be numbers only here and there.
  if (/^-?\d+$/.test(spelling)) return Number.isSafeInteger(value);
  const digits = significantDigits(spelling);
  if (!Number.isFinite(value) || (value === 0 && digits)) return false;
  // Programs differ in the last digit that they print of a double.
  if (digits.length <= 17 && /\.\d{5}/.test(spelling)) return true;
  if (digits === significantDigits(String(value))) return true;
  // C prints 0.1 as 0.100000000000000006, which is the same number spelled at greater length.
  return digits.length <= 100 && digits === significantDigits(value.toPrecision(digits.length));
}
