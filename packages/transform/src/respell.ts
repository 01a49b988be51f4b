import { cached } from '@mangler/core/internal';
import { separatedCase, splitterFor } from './words.js';

/** Gives a name its new spelling. */
export type Respeller = (name: string) => string;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i;

/** A program respells the same few names in the same way, for one response after another. */
let last: Respeller;
let lastSettings: string;

function capitalize(word: string): string {
  return word.toLowerCase().replace(/^./su, (initial) => initial.toUpperCase());
}

function joinerFor(subject: string, to: unknown): (words: string[]) => string {
  if (to === 'camel' || to === 'title') {
    return (words) =>
      words
        .map((word, at) => (at || to === 'title' ? capitalize(word) : word.toLowerCase()))
        .join('');
  }
  const [casing, separator] = separatedCase(subject, to);
  return (words) =>
    words
      .map((word) => (casing === 'upper' ? word.toUpperCase() : casing ? word.toLowerCase() : word))
      .join(separator);
}

/** Checks `to` and `from`. Underscores at either end of a name stay, as do a UUID and a name with no letter. */
export function respellerFor(
  caller: string,
  to: unknown,
  from: unknown,
  option = 'to',
  splitDigits?: boolean,
): Respeller {
  const join = joinerFor(`${caller}: "${option}"`, to);
  const split = splitterFor(caller, from, splitDigits);
  const settings = [to, from, splitDigits].join();
  if (settings === lastSettings) return last;
  lastSettings = settings;
  return (last = cached((name) => {
    if (!/\p{L}/u.test(name) || UUID.test(name)) return name;
    let start = 0;
    let end = name.length;
    while (name[start] === '_') start++;
    while (name[end - 1] === '_') end--;
    // To `auto` those underscores are separators, which decide whether digits start a word.
    const words = split(from === 'auto' ? name : name.slice(start, end));
    return name.slice(0, start) + join(words) + name.slice(end);
  }));
}
