import { ManglerError } from '@mangler/core';
import { describe, positionAt } from '@mangler/core/internal';

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/[a-z]*/y;
const WORD = /[\p{L}\p{N}_$.+-]+/uy;
const ESCAPED = '\'"\\/bfnrt';
const MEANT = '\'"\\/\b\f\n\r\t';

/** A place in the text of a condition, and the tokens that can be read there. */
export class Scanner {
  at = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** What a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.#text);
  }

  /** Passes over what a sticky pattern matches here, and gives it. */
  take(pattern: RegExp): string | undefined {
    const found = this.match(pattern)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Passes over white space and comments, and gives the next character; `undefined` at the end. */
  peek(): string | undefined {
    while (this.take(BLANK));
    return this.#text[this.at];
  }

  fault(problem: string, offset: number = this.at): ManglerError {
    const position = positionAt(this.#text, offset);
    const place = `line ${position.line}, column ${position.column}`;
    return new ManglerError('syntax', `In the condition, at ${place}: ${problem}`, position);
  }

  unexpected(expected: string): ManglerError {
    const next = this.peek();
    if (next === undefined) {
      return this.fault(`expected ${expected}, but the text ends`, this.#text.trimEnd().length);
    }
    return this.fault(`expected ${expected}, but found ${this.#describe(next)}`);
  }

  /** Reads text in quotes of either kind, with JSON's escapes and `\'`. */
  string(): string {
    const start = this.at++;
    const quote = this.#text[start];
    let result = '';
    for (;;) {
      result += this.take(/[^'"\\\r\n]*/y)!;
      const next = this.#text[this.at];
      if (next === '\\') result += this.#escape();
      else if (next !== '"' && next !== "'") {
        throw this.fault('a quote is not closed on this line', start);
      } else {
        this.at++;
        if (next === quote) return result;
        result += next;
      }
    }
  }

  regex(): RegExp {
    const start = this.at;
    const written = this.take(REGEX);
    if (!written) throw this.fault('a regular expression or a comment is not closed');
    const end = written.lastIndexOf('/');
    try {
      return new RegExp(written.slice(1, end), written.slice(end + 1));
    } catch (error) {
      throw this.fault((error as Error).message, start);
    }
  }

  #escape(): string {
    const start = this.at;
    const written = this.take(/\\(?:u[\da-fA-F]{4}|.?)/y)!;
    if (written.length === 6) return String.fromCharCode(parseInt(written.slice(2), 16));
    const meant = MEANT[ESCAPED.indexOf(written[1] ?? ' ')];
    if (meant) return meant;
    throw this.fault(`${written} is no escape; write a backslash as \\\\`, start);
  }

  #describe(next: string): string {
    if (/[“”‘’„]/.test(next)) return 'a curly quote; use a straight one';
    if (/["']/.test(next)) return 'a quote';
    if (/[\p{Cc}\p{Cf}]/u.test(next)) {
      const code = next.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      return `the invisible character U+${code}`;
    }
    const word = (this.match(WORD) ?? this.match(/./suy))![0];
    return describe(word) + (/^0\d/.test(word) ? '; put a code with leading zeros in quotes' : '');
  }
}
