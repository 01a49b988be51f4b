import { significantDigits } from '@mangler/core/internal';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const WHOLE = /^-?\d+(?:\.0+)?$/;
const MAX_DIGITS = 17;

/** What becomes of a number in `JSON.parse`. A `'long'` one is whole, and no safe integer. */
export type Fate = 'exact' | 'long' | 'rounded' | 'too-large';

/** The fate of a word, if it is a JSON number. */
export function fateOf(word: string): Fate | undefined {
  if (!NUMBER.test(word)) return undefined;
  if (word.length < 16 && !word.includes('e') && !word.includes('E')) return 'exact';
  const value = Number(word);
  if (WHOLE.test(word)) return Number.isSafeInteger(value) ? 'exact' : 'long';
  if (!Number.isFinite(value)) return 'too-large';
  return significantDigits(word).length > (value === 0 ? 0 : MAX_DIGITS) ? 'rounded' : 'exact';
}

/** The digits of a `'long'` number, without a point and its zeros. */
export function wholeDigits(word: string): string {
  return word.split('.', 1)[0]!;
}

/** Whether a character can be part of a number, of `true`, or of a word in the place of one. */
export function isWordCode(code: number): boolean {
  if (code <= 57) return code >= 48 || code === 46 || code === 45 || code === 43;
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

// Written out, so that the engine can leap over text that has no digit where the last would be.
// What follows asks for 16 whole digits, or for more than 17 and a point.
const MANY_DIGITS =
  /[\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.]{8}(?:(?<=[^\d.]\d{16}|^\d{16})|[\d.]{3})/g;
const LONG_EXPONENT = /\d[eE][-+\d]\d\d/g;

function findWith(pattern: RegExp, text: string, from: number): number {
  for (pattern.lastIndex = from; pattern.test(text);) {
    let [start, end] = [pattern.lastIndex - 1, pattern.lastIndex];
    while (start > from && isWordCode(text.charCodeAt(start - 1))) start--;
    while (end < text.length && isWordCode(text.charCodeAt(end))) end++;
    const isText = text[start - 1] === '"' || text[end] === '"';
    if (!isText && (fateOf(text.slice(start, end)) ?? 'exact') !== 'exact') return start;
    pattern.lastIndex = end;
  }
  return Infinity;
}

/** Finds what may be numbers that `JSON.parse` would change, going through a text only once. */
export class InexactNumbers {
  readonly #text: string;
  #nextLong = -1;
  #nextExponent = -1;

  constructor(text: string) {
    this.#text = text;
  }

  /** Where the next one starts. `from` must not fall. */
  next(from: number): number {
    if (this.#nextLong < from) this.#nextLong = findWith(MANY_DIGITS, this.#text, from);
    if (this.#nextExponent < from) this.#nextExponent = findWith(LONG_EXPONENT, this.#text, from);
    return Math.min(this.#nextLong, this.#nextExponent);
  }
}
