export type DecimalMark = 'point' | 'comma';

// No leading zeros, which mark a code. Digits are grouped in threes, or as in India: 12,34,567.
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point:
    /^([+−-]?)(0|[1-9]\d*|[1-9]\d{0,2}([,'’\p{Zs}])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})?(?:\.(\d+))?([eE][+-]?\d+)?$/u,
  comma:
    /^([+−-]?)(0|[1-9]\d*|[1-9]\d{0,2}([.'’\p{Zs}])\d{3}(?:\3\d{3})*)?(?:,(\d+))?([eE][+-]?\d+)?$/u,
};
const NUMBER_LIKE = /^[\d+−.,＋-．０-９-][\d+−.,'’\p{Zs}eE＋-．０-９-]{0,400}$/u;
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
const ZERO = 48;
const MINUS = 45;

/** For {@link plainNumber}, where the decimal mark is not known. */
export const NO_MARK = -1;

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
  if (length - start > 15) return mark === 46 ? shortestDouble(cell, markAt) : NaN;
  const value = markAt === length ? digits : digits / POWERS[length - markAt - 1]!;
  return start === 1 ? -value : value;
}

/** A long decimal that is spelled as programs print a double, which therefore loses nothing. */
function shortestDouble(cell: string, markAt: number): number {
  const value = Number(cell);
  return markAt < cell.length && String(value) === cell ? value : NaN;
}

/**
 * A cell as JavaScript spells the number, or `undefined` if it is none with this decimal mark.
 * With `isSure`, the cell is known to be no code.
 */
export function spellNumber(cell: string, mark: DecimalMark, isSure = false): string | undefined {
  if (!NUMBER_LIKE.test(cell)) return undefined;
  // East Asian keyboards type full-width digits and signs.
  let text = cell.replace(/[＋-．０-９]/g, (wide) => wide.normalize('NFKC'));
  if (isSure) text = text.replace(/^([+−-]?)0+(?=\d)/, '$1');
  const [, sign, whole = '', , fraction, exponent = ''] = SPELLINGS[mark].exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  // 12E3 is more likely a part number, and +4420794600 a telephone number.
  const isCode = !fraction && (/^e\d/i.test(exponent) || (sign === '+' && whole.length > 6));
  if (isCode && !isSure) return undefined;
  const minus = sign && sign !== '+' ? '-' : '';
  return `${minus}${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
}

function significantDigits(spelling: string): string {
  return spelling.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
}

/** Whether `Number(spelling)` keeps every digit of a decimal number. */
export function isExact(spelling: string): boolean {
  if (spelling.length <= 15 && !/e/i.test(spelling)) return true;
  const value = Number(spelling);
  // Some larger integers do fit, but a column of ids should not be numbers only here and there.
  if (/^-?\d+$/.test(spelling)) return Number.isSafeInteger(value);
  if (!Number.isFinite(value)) return false;
  const digits = significantDigits(spelling);
  if (digits === significantDigits(String(value))) return true;
  // C prints 0.1 as 0.10000000000000001, which is the same number spelled at greater length.
  return digits.length <= 100 && digits === significantDigits(value.toPrecision(digits.length));
}
