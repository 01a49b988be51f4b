import { describe, say, setOwn, type Wording } from '@mangler/core/internal';
import { wholeDigits } from './numbers.js';
import type { LineAndColumn } from './position.js';
import type { JsonRules } from './rules.js';

/** Turns the strings that start with `mark` into BigInts. */
function revive(value: unknown, mark: string): unknown {
  if (typeof value === 'string') {
    return value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value;
  }
  if (typeof value !== 'object' || value === null) return value;
  for (const [key, item] of Object.entries(value)) {
    const revived = revive(item, mark);
    if (typeof revived === 'bigint') setOwn(value, key, revived);
  }
  return value;
}

/** Escapes with which no string of the text starts. These characters have no other spelling. */
function unusedMark(text: string): string {
  if (!text.includes('"\\u0000')) return '\\u0000';
  const used = new Set(text.match(/"(?:\\u000[0-7]){10}/g));
  for (let count = 0; ; count++) {
    const mark = count.toString(8).padStart(10, '0').replace(/./g, '\\u000$&');
    if (!used.has(`"${mark}`)) return mark;
  }
}

/** The note on a number that a double cannot hold. */
export function remarkOnNumber(word: string, fate: 'long' | 'rounded'): Wording {
  return fate === 'long'
    ? say`A whole number too long for a double, such as ${describe(word)}, became a BigInt; ${{ option: 'bigIntegers', value: 'text' }} gives text, and ${{ option: 'bigIntegers', value: 'bigint' }} settles it as it is`
    : `A decimal with more digits than a double holds, such as ${describe(word)}, was rounded`;
}

/** Builds a value with `JSON.parse`, and keeps the digits that it would lose. */
export class Builder {
  readonly #rules: JsonRules;
  /** Where the long whole numbers of the value start and end, in turn. */
  #long: number[] = [];
  /** The first number of each fate in the file. It is noted once its value is whole. */
  readonly #firsts = new Map<'long' | 'rounded', [Wording, LineAndColumn]>();
  #hasNews = false;

  constructor(rules: JsonRules) {
    this.#rules = rules;
  }

  /** Whether there is no more to say about numbers of a fate. */
  isSettled(fate: 'long' | 'rounded'): boolean {
    return this.#firsts.has(fate) || (fate === 'long' && this.#rules.bigIntegers !== undefined);
  }

  /** Takes note of a number that starts at `offset` in the text of the value. */
  addNumber(word: string, fate: 'long' | 'rounded', offset: number, place: LineAndColumn): void {
    if (fate === 'long') this.#long.push(offset, offset + word.length);
    if (this.isSettled(fate)) return;
    this.#firsts.set(fate, [remarkOnNumber(word, fate), place]);
    this.#hasNews = true;
  }

  /** Builds text that has been checked. The result holds no slice of it. */
  build(text: string): unknown {
    if (this.#hasNews) {
      this.#hasNews = false;
      for (const [key, [message, place]] of this.#firsts) {
        this.#rules.notes.add('precision', message, { ...place, key });
      }
    }
    if (this.#long.length === 0) return JSON.parse(text);
    if (this.#rules.bigIntegers === 'text') return JSON.parse(this.#quoteLong(text, ''));
    const mark = unusedMark(text);
    return revive(JSON.parse(this.#quoteLong(text, mark)), JSON.parse(`"${mark}"`) as string);
  }

  #quoteLong(text: string, mark: string): string {
    const long = this.#long;
    this.#long = [];
    let quoted = text.slice(0, long[0]);
    for (let at = 0; at < long.length; at += 2) {
      const digits = wholeDigits(text.slice(long[at], long[at + 1]));
      quoted += `"${mark}${digits}"${text.slice(long[at + 1], long[at + 2])}`;
    }
    return quoted;
  }
}
