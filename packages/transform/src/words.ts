import { wrongKind } from '@mangler/core/internal';
import { readSteps } from '@mangler/path/internal';

/** Splits a name. At a single character, as with `String.split`, a word may be empty. */
export type Splitter = (name: string) => string[];

/**
 * Checks a spelling that joins words by a character, and gives its parts. `others` lists, for the
 * message, what more the caller takes.
 */
export function separatedCase(
  subject: string,
  spelling: unknown,
  others = '',
): [casing: string | undefined, separator: string] {
  const spelled = spelling === 'snake' ? 'lower_' : spelling === 'kebab' ? 'lower-' : spelling;
  const match = typeof spelled === 'string' && /^(upper|lower)?(.)$/su.exec(spelled);
  if (match) return [match[1], match[2]!];
  const cases = `${others}"camel", "title", "snake", "kebab", or one character, alone or after "upper" or "lower"`;
  throw wrongKind(subject, cases, spelling);
}

const SEPARATORS = /[_.\s-]+/;
// Each looks ahead first, so that only a capital or a digit pays for looking behind. The `s` of
// `userIDs` is a plural and starts no word, unlike that of `XMLIsValid`.
const CASE_CHANGE =
  /(?=\p{Lu})(?<=\p{Ll}[\p{M}\p{Nd}]*)|(?=\p{Lu}\p{M}*\p{Ll})(?<=\p{Lu}[\p{M}\p{Nd}]*)(?!(?<=\p{Lu})(?![AI]s\p{Lu}).s(?![\p{Ll}\p{M}]))/u;
const DIGIT_EDGE = /(?=\p{Nd})(?<=[\p{L}\p{M}])|(?=\p{L})(?<=\p{Nd})/u;

function splitByCase(name: string, separators: RegExp | string, atDigits: boolean): string[] {
  const words: string[] = [];
  for (const part of name.split(separators)) {
    // Splitting by these patterns is slow, and most names have nothing for them to find.
    for (const piece of /^[a-z]*$/.test(part) ? [part] : part.split(CASE_CHANGE)) {
      for (const word of atDigits && DIGIT_EDGE.test(piece) ? piece.split(DIGIT_EDGE) : [piece]) {
        if (word) words.push(word);
      }
    }
  }
  return words;
}

/** Checks a `from`, and returns its splitter. */
export function splitterFor(caller: string, from: unknown, atDigits = true): Splitter {
  if (from === 'auto')
    return (name) => splitByCase(name, SEPARATORS, atDigits && !SEPARATORS.test(name));
  if (from === 'camel' || from === 'title') return (name) => splitByCase(name, '_', atDigits);
  if (from === 'path')
    return (name) => readSteps(name, 0, name.length).map(({ key }) => `${key ?? '[]'}`);
  const [, separator] = separatedCase(`${caller}: "from"`, from, '"auto", "path", ');
  return (name) => (name ? name.split(separator) : []);
}
