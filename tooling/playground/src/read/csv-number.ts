export type DecimalMark = 'point' | 'comma';

// No leading zeros, which mark a code. Digits are grouped in threes, or as in India: 12,34,567.
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point:
    /^([+−-]?)(0|[1-9]\d*|[1-9]\d{0,2}([,'’\p{Zs}])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})?(?:\.(\d+))?([eE][+-]?\d+)?$/u,
  comma:
    /^([+−-]?)(0|[1-9]\d*|[1-9]\d{0,2}([.'’\p{Zs}])\d{3}(?:\3\d{3})*)?(?:,(\d+))?([eE][+-]?\d+)?$/u,
};
const SMALL_INTEGER = /^-?(?:0|[1-9]\d{0,14})$/;

/** A cell as JavaScript spells the number, or `undefined` if it is none with this decimal mark. */
export function spellNumber(cell: string, mark: DecimalMark): string | undefined {
  if (SMALL_INTEGER.test(cell)) return cell;
  // East Asian keyboards type full-width digits and signs.
  const narrow = cell.replace(/[＋-．０-９]/g, (wide) => wide.normalize('NFKC'));
  const [, sign, whole = '', , fraction, exponent = ''] = SPELLINGS[mark].exec(narrow) ?? [];
  if (!whole && !fraction) return undefined;
  // 12E3 is more likely a part number, and +4420794600 a telephone number.
  if (!fraction && (/^e\d/i.test(exponent) || (sign === '+' && whole.length > 6))) return undefined;
  const minus = sign && sign !== '+' ? '-' : '';
  return `${minus}${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
}

/** Whether a cell is a number with either decimal mark. */
export function isNumeric(cell: string): boolean {
  const text = cell.trim();
  return (spellNumber(text, 'point') ?? spellNumber(text, 'comma')) !== undefined;
}

/** Whether a cell is one of the words that programs and people put for a missing number. */
export function isMissing(cell: string): boolean {
  return /^(?:#?n\/?a|null|nan|none|\\N|[–—-])$/i.test(cell);
}
