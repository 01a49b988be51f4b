/** What spreadsheets and their users call a total, in the languages in which files most often come. */
const TOTAL_WORD =
  /(?<![a-zß-ÿа-я])(?:(?:(?:sub|grand|eind)[ -]?)?tota(?:ls?|les?|lt|al|ux)|sum|sum?ma|so(?:mme|ma)|(?:gesamt|zwischen|end)?summe|(?:ins)?gesamt|gesamt(?:ergebnis|betrag)|razem|итого|всего)(?![a-zß-ÿа-я])|[合総总][計计]|합계/i;

/** The rest of a label that starts or ends with a total's word, or `undefined` if it does neither. */
export function totalWordIn(label: string): string | undefined {
  const found = TOTAL_WORD.exec(label);
  if (!found) return undefined;
  const [before, after] = [label.slice(0, found.index), label.slice(found.index + found[0].length)];
  return /\p{L}/u.test(before) && /\p{L}/u.test(after) ? undefined : (before + after).trim();
}
