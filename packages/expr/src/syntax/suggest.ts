import { getOwn, nearNames } from '@mangler/core/internal';

/** A longer list of names would bury the message. */
const MOST_LISTED = 20;

/** The known names that a word is likely a slip for. `round` is `Math.round`, one level down. */
export function meantNames(word: string, known: readonly string[]): string[] {
  const lower = word.toLowerCase();
  const same = known.filter((name) => name.toLowerCase() === lower);
  const below = known.filter((name) => name.toLowerCase().endsWith(`.${lower}`));
  return ([same, below].find(({ length }) => length > 0) ?? nearNames(word, known)).slice(0, 3);
}

/**
 * What to say of a word that is not known, as the end of a message. It asks "did you mean" only of a
 * near name. `otherNames` gives the known word for what other languages call it, in lower case.
 */
export function suggest(
  word: string,
  known: readonly string[],
  otherNames: Readonly<Record<string, string>> = {},
  spell: (name: string) => string = String,
): string {
  const ours = getOwn(otherNames, word.toLowerCase()) as string | undefined;
  if (ours) return `write ${spell(ours)}`;
  const meant = meantNames(word, known);
  if (meant.length > 0) return `did you mean ${meant.map(spell).join(' or ')}?`;
  if (known.length > MOST_LISTED) return 'no known name is like it.';
  return `the known ${known.length > 1 ? 'names are' : 'name is'} ${known.map(spell).join(', ')}.`;
}
