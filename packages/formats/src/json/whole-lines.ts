import type { Level } from '../level.js';
import { InexactNumbers } from './numbers.js';
import { MAX_DEPTH } from './rules.js';

function countOf(character: string, line: string): number {
  let count = 0;
  for (let at = -1; (at = line.indexOf(character, at + 1)) >= 0;) count++;
  return count;
}

function mayBeTooDeep(line: string): boolean {
  return line.length > 2 * MAX_DEPTH && countOf('{', line) + countOf('[', line) > MAX_DEPTH;
}

/** The fast way through one piece of JSON Lines. Any line that needs care is left to the scanner. */
export class WholeLines {
  readonly #text: string;
  readonly #maxLength: number;
  readonly #inexact: InexactNumbers;
  /** The end of the last line that was left to the scanner. */
  #refusedTo = 0;

  constructor(text: string, maxLength: number) {
    this.#text = text;
    this.#maxLength = maxLength;
    this.#inexact = new InexactNumbers(text);
  }

  /** Gives the values from `at` on to `level`, counting them in `list`. Returns where it stopped. */
  read(at: number, level: Level, list: { index: number }): number {
    if (at < this.#refusedTo) return at;
    const text = this.#text;
    const stop = this.#inexact.next(at);
    while (at < text.length && text.charCodeAt(at) > 32) {
      const end = text.indexOf('\n', at);
      this.#refusedTo = end < 0 ? Infinity : end;
      if (end < 0 || end > stop || end - at > this.#maxLength) break;
      const line = text.slice(at, end);
      if (mayBeTooDeep(line)) break;
      let value: unknown;
      try {
        value = JSON.parse(line);
      } catch {
        break;
      }
      level.take(++list.index, value);
      at = end + 1;
    }
    return at;
  }
}
