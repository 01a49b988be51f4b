import { JsonParser, ParseError } from '../read/json-parser.js';
import { messageOf, quoted } from '../wording.js';

const BARE_KEY = /(?:[\p{L}\p{N}_$.-]|\[-?\d*\])+|[<>=!]+/uy;
const STARTS_WITH_KEY = /(?:(?:[\p{L}\p{N}_$.-]|\[-?\d*\])+|[<>=!]+|"[^"]*"|'[^']*')\s*:/uy;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/[a-z]*/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const CODE = /function\b|\([^()]*\)\s*=>|[\w$.]+\s*[<>=!]/y;
const CONSTANTS = new Map<string, unknown>([
  ['undefined', undefined],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
]);

/** JSON, and those habits of JavaScript that can mean only one thing. Nothing is ever run. */
class ConditionParser extends JsonParser {
  whole(): unknown {
    this.peek();
    if (this.match(STARTS_WITH_KEY)) return this.entries(undefined, 1);
    const condition = this.value();
    if (this.peek() !== undefined) throw this.unexpected('the end');
    return condition;
  }

  override peek(): string | undefined {
    for (;;) {
      const next = super.peek();
      const comment = next === '/' && this.match(COMMENT);
      if (!comment) return next;
      this.at += comment.length;
    }
  }

  protected override describe(next: string): string {
    return next === "'" ? 'a quote' : super.describe(next);
  }

  protected override key(): string {
    if (/["']/.test(this.peek() ?? '')) return this.string();
    const key = this.match(BARE_KEY);
    if (!key) throw this.unexpected('a name');
    this.at += key.length;
    return key;
  }

  protected override scalar(): unknown {
    const next = this.peek();
    if (next === "'") return this.string();
    if (next === '/') return this.regex();
    if (this.match(CODE)) {
      const advice = 'Write { area: { $gt: 5 } } here, or pick("$.area > 5") in the script';
      throw new ParseError(`a condition is data, not code. ${advice}`, this.at);
    }
    const word = this.match(/-?[\p{L}_$][\p{L}\p{N}_$]*/uy);
    if (!word || /^(?:true|false|null)$/.test(word)) return super.scalar();
    if (!CONSTANTS.has(word)) {
      throw new ParseError(`${quoted(word)} is no value. Put text in quotes: '${word}'`, this.at);
    }
    this.at += word.length;
    return CONSTANTS.get(word);
  }

  protected override inexactNumber(spelling: string, start: number): unknown {
    if (spelling.includes('.')) return Number(spelling);
    throw new ParseError('this is too long for a number. Such ids are text: add quotes', start);
  }

  protected override escape(): string {
    if (this.text[this.at + 1] !== "'") return super.escape();
    this.at += 2;
    return "'";
  }

  protected override trailingComma(): void {
    // Allowed, as in JavaScript.
  }

  private regex(): RegExp {
    const start = this.at;
    const written = this.match(REGEX);
    if (!written) throw new ParseError('a regular expression is not closed', start);
    this.at += written.length;
    const end = written.lastIndexOf('/');
    try {
      return new RegExp(written.slice(1, end), written.slice(end + 1));
    } catch (error) {
      throw new ParseError(messageOf(error), start);
    }
  }
}

/**
 * Reads a condition: JSON, with bare keys, single quotes, regular expressions, comments and trailing
 * commas too, and with or without the outer braces. Blank text gives no condition.
 *
 * @throws ParseError with the offset of the mistake.
 */
export function parseCondition(text: string): { condition: unknown } | undefined {
  const parser = new ConditionParser(text);
  return parser.peek() === undefined ? undefined : { condition: parser.whole() };
}
