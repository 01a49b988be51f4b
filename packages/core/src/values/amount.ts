/** What stands between a number's whole part and its fraction. */
export type DecimalMark = 'point' | 'comma';

/** A number as people write it. */
export interface Amount {
  /** A percentage is hundredths. */
  readonly value: number;
  /** The value as JavaScript would spell it, with every digit that was written. */
  readonly spelling: string;
  /** The currency as it is written, `'%'`, or `''`. */
  readonly unit: string;
}

// No leading zeros, which mark a code. Digits are grouped in threes, or as in India: 12,34,567.
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point:
    /^([+−-]?)(0|[1-9]\d*|[1-9]\d{0,2}([,'’\p{Zs}])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})?(?:\.(\d+))?([eE][+-]?\d+)?$/u,
  comma:
    /^([+−-]?)(0|[1-9]\d*|[1-9]\d{0,2}([.'’\p{Zs}])\d{3}(?:\3\d{3})*)?(?:,(\d+))?([eE][+-]?\d+)?$/u,
};
const UNIT =
  /%(?=\)?$)|(?:(?<![A-Z])[A-Z]{1,2})?\p{Sc}|[円元원]|zł|Kč|\b(?:kr\b\.?|(?:AUD|BRL|CAD|CHF|CNY|CZK|DKK|EUR|GBP|HUF|INR|JPY|MXN|NOK|NZD|PLN|SEK|USD)\b)/u;
const LONGEST = 400;

/**
 * Text such as `1,200.5` as JavaScript spells the number, or `undefined` if it is none with this
 * decimal mark. With `isSure`, the text is known to be no code, and may have leading zeros.
 */
export function spellNumber(cell: string, mark: DecimalMark, isSure = false): string | undefined {
  if (cell.length > LONGEST) return undefined;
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

/**
 * Reads a number that may have a currency, a percent sign, or accountants' brackets or a minus
 * behind it: `$1,234.50`, `(950.00)`, `12,50 €`, `8%`, `12.50-`.
 */
export function readAmount(written: string, mark: DecimalMark): Amount | undefined {
  if (written.length > LONGEST) return undefined;
  const cell = written.trim();
  const { 0: unit = '', index = 0 } = UNIT.exec(cell) ?? {};
  const [before, after] = [cell.slice(0, index), cell.slice(index + unit.length)];
  // A sign between digits, as in 5€20, must not make them one number.
  if (/\d/.test(before) && /\d/.test(after)) return undefined;
  const text = (before + after)
    .trim()
    // Excel's accounting format shows zero as a currency sign and a dash.
    .replace(/^[–-]$/, unit && unit !== '%' ? '0' : '')
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2')
    .replace(/^([+−-])\s+/, '$1');
  let spelling = spellNumber(text.trim(), mark, true);
  if (spelling === undefined) return undefined;
  if (unit === '%') {
    // Dividing would make 0.011000000000000001 of 1.1%.
    const [digits, exponent = 0] = spelling.split(/e/i);
    spelling = `${digits}e${Number(exponent) - 2}`;
  }
  return { value: Number(spelling) || 0, spelling, unit };
}

/**
 * What text may mean where the decimal mark is not known: nothing, one amount, or two, of which the
 * first has a decimal point. Beside `$` or `£`, a point that fits is meant.
 */
export function readingsOfAmount(text: string): Amount[] {
  const [point, comma] = [readAmount(text, 'point'), readAmount(text, 'comma')];
  const isOne = point && (point.value === comma?.value || /^(?:US)?\$|£/.test(point.unit));
  return [point, isOne ? undefined : comma].filter((amount) => amount !== undefined);
}
