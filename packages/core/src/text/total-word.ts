/**
 * What people call a total in English, German, French, Spanish, Portuguese, Italian, Dutch, Swedish, Polish, Russian, Chinese,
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

/** The source of a RegExp, to be used without regard to case, for any of them as a whole word. */
export function totalWordPattern(): string {
  const letter = '[a-zß-ÿа-я]';
  return `(?<!${letter})(?:${TOTAL_WORDS.join('|')})(?!${letter})`;
}

let totalWord: RegExp | undefined;

/** The rest of a label that starts or ends with a total's word, or `undefined` if it does neither. */
export function totalWordIn(label: string): string | undefined {
  const found = (totalWord ??= new RegExp(totalWordPattern(), 'i')).exec(label);
  if (!found) return undefined;
  const [before, after] = [label.slice(0, found.index), label.slice(found.index + found[0].length)];
  return /\p{L}/u.test(before) && /\p{L}/u.test(after) ? undefined : (before + after).trim();
}
