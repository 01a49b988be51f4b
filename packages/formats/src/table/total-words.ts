/**
 * In English, German, French, Spanish, Portuguese, Italian, Dutch, Swedish, Polish, Russian, Chinese,
 * Japanese and Korean.
 */
// prettier-ignore
export const TOTAL_WORDS: readonly string[] = [
  'grand total', 'grandtotal', 'sub-total', 'sub total', 'subtotal', 'subtotals', 'subtotale',
  'total', 'totals', 'totale', 'totales', 'totalt', 'totaux', 'sous-total', 'totaal', 'subtotaal',
  'eindtotaal', 'sum', 'suma', 'summa', 'somme', 'soma', 'summe', 'gesamtsumme', 'zwischensumme',
  'endsumme', 'gesamt', 'insgesamt', 'gesamtbetrag', 'ergebnis', 'gesamtergebnis', 'teilergebnis',
  'razem', 'итог', 'итого', 'всего',
  '合計', '合计', '総計', '总计', '總計', '小計', '小计', '集計', '汇总', '합계', '총합계', '소계',
];

/** Each of the words has one of these, which are much quicker to look for. */
const STEM = /tota|s[ou]m|samt|gebnis|razem|[\u0400-\uffff]/i;
const LONGEST_LABEL = 100;

/** Where in a cell a word may stand. Past the sample only `'edge'` is looked for, which is quick. */
type Where = 'edge' | 'near-edge' | 'anywhere' | 'alone';

let patterns: Readonly<Record<Where, RegExp>> | undefined;

function makePatterns(): Readonly<Record<Where, RegExp>> {
  const letter = '[a-zß-ÿа-я]';
  const word = `(?<!${letter})(?:${TOTAL_WORDS.join('|')})(?!${letter})`;
  return {
    edge: new RegExp(`^${word}|${word}:?$`, 'i'),
    'near-edge': new RegExp(`^[\\s*([_=-]*${word}|${word}[\\s*)\\]_=:.-]*$`, 'i'),
    anywhere: new RegExp(word, 'i'),
    alone: new RegExp(`^\\s*${word}[\\s:]*$`, 'i'),
  };
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Whether a cell has a word for "total". */
export function hasTotalWord(cell: string, where: Where): boolean {
  const { length } = cell;
  if (length < 2 || length > LONGEST_LABEL) return false;
  // Numbers and dates are the commonest cells, and are spared the search.
  if (isDigit(cell.charCodeAt(0)) && isDigit(cell.charCodeAt(length - 1))) return false;
  return STEM.test(cell) && (patterns ??= makePatterns())[where].test(cell);
}
