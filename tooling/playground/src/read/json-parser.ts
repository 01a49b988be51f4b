import { quoted } from '../wording.js';
import { isExact } from './exact-number.js';

/** The packages refuse deeper data, so it is better refused here, where the line is known. */
const MAX_DEPTH = 1000;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const WORD = /[\p{L}\p{N}_$.+-]+/uy;
const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const ESCAPES = new Map([...'"\\/bfnrt'].map((name, index) => [name, '"\\/\b\f\n\r\t'[index]]));

/** A mistake at a place in the text. */
export class ParseError extends Error {
  readonly offset: number;

  constructor(cause: string, offset: number) {
    super(cause);
    this.offset = offset;
  }
}

/** Adds a key as data, where assigning to `__proto__` would change the prototype. */
export function setKey(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, key, descriptor);
  }
}

/**
 * Reads JSON. `JSON.parse` will not do: it drops a repeated key and rounds a long id without a
 * word, and whether its errors have a position depends on the browser.
 */
export class JsonParser {
  at = 0;
  /** Where the numbers are that a JavaScript number cannot hold, by what was done with them. */
  readonly inexact: Record<'text' | 'rounded', number[]> = { text: [], rounded: [] };
  protected readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Passes over white space, and gives the next character; `undefined` at the end. */
  peek(): string | undefined {
    let code = this.text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 9 || code === 13) {
      code = this.text.charCodeAt(++this.at);
    }
    return this.text[this.at];
  }

  value(depth = 0): unknown {
    const first = this.peek();
    if (first === '"') return this.string();
    if (first !== '{' && first !== '[') return this.scalar();
    if (depth >= MAX_DEPTH) throw new ParseError(`this nests over ${MAX_DEPTH} deep`, this.at);
    this.at++;
    return first === '{' ? this.entries('}', depth + 1) : this.elements(depth + 1);
  }

  unexpected(expected: string): ParseError {
    const next = this.peek();
    if (next === undefined) {
      return new ParseError(`expected ${expected}, but the text ends`, this.text.trimEnd().length);
    }
    return new ParseError(`expected ${expected}, but found ${this.describe(next)}`, this.at);
  }

  protected describe(next: string): string {
    if (/[“”‘’„]/.test(next)) return 'a curly quote; use a straight one, "';
    if (next === "'") return 'a single quote; JSON has only double quotes';
    if (this.match(/\/[/*]|#/y)) return 'a comment, which JSON does not allow';
    if (/[\s\p{C}]/u.test(next)) {
      const code = next.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      return `the invisible character U+${code}`;
    }
    const word = this.match(WORD) ?? next;
    return quoted(word) + (/^0\d/.test(word) ? '; put a code with leading zeros in quotes' : '');
  }

  protected match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  protected key(): string {
    if (this.peek() !== '"') throw this.unexpected('a name in double quotes');
    return this.string();
  }

  protected scalar(): unknown {
    const start = this.at;
    const spelling = this.match(NUMBER);
    if (spelling) {
      this.at += spelling.length;
      return isExact(spelling) ? Number(spelling) : this.inexactNumber(spelling, start);
    }
    const word = this.match(WORD) ?? '';
    if (!CONSTANTS.has(word)) throw this.unexpected('a value');
    this.at += word.length;
    return CONSTANTS.get(word);
  }

  protected inexactNumber(spelling: string, start: number): unknown {
    const value = Number(spelling);
    // A measurement is still itself when rounded to 17 digits. An id is not.
    const rounds = spelling.includes('.') && value !== 0 && Number.isFinite(value);
    this.inexact[rounds ? 'rounded' : 'text'].push(start);
    return rounds ? value : spelling;
  }

  protected string(): string {
    const { text } = this;
    const start = this.at;
    const quote = text.charCodeAt(start);
    let result = '';
    let from = ++this.at;
    for (let code; (code = text.charCodeAt(this.at)) !== quote;) {
      if (code === 92) {
        result += text.slice(from, this.at) + this.escape();
        from = this.at;
      } else if (code >= 32 || code === 9) this.at++;
      else if (code === 10 || this.at >= text.length) {
        throw new ParseError('a quote is not closed on this line', start);
      } else throw new ParseError('there is a control character inside quotes', this.at);
    }
    return result + text.slice(from, this.at++);
  }

  protected escape(): string {
    const written = this.match(/\\(?:u[\da-fA-F]{4}|.?)/y) ?? '';
    const meant =
      written.length === 6
        ? String.fromCharCode(parseInt(written.slice(2), 16))
        : ESCAPES.get(written.slice(1));
    if (meant === undefined) {
      throw new ParseError(`${written} is no escape; write a backslash as \\\\`, this.at);
    }
    this.at += written.length;
    return meant;
  }

  protected trailingComma(comma: number): void {
    throw new ParseError('there is a comma after the last item, which JSON does not allow', comma);
  }

  /** Reads an object's entries up to `close`, or with `undefined` up to the end of the text. */
  protected entries(close: '}' | undefined, depth: number): object {
    const result: Record<string, unknown> = {};
    while (this.peek() !== close) {
      const start = this.at;
      const key = this.key();
      if (Object.hasOwn(result, key)) {
        const cause = `${quoted(key)} is in this object twice, so one of its values would be lost`;
        throw new ParseError(cause, start);
      }
      if (this.peek() !== ':') throw this.unexpected(`a colon after ${quoted(key)}`);
      this.at++;
      setKey(result, key, this.value(depth));
      this.separator(close);
    }
    this.at++;
    return result;
  }

  private elements(depth: number): unknown[] {
    const result: unknown[] = [];
    while (this.peek() !== ']') {
      result.push(this.value(depth));
      this.separator(']');
    }
    this.at++;
    return result;
  }

  private separator(close: string | undefined): void {
    const next = this.peek();
    if (next === close) return;
    if (next !== ',') throw this.unexpected(close ? `a comma or ${close}` : 'a comma');
    const comma = this.at++;
    if (this.peek() === close) this.trailingComma(comma);
  }
}
