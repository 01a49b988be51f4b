import { Fault, type Place } from '../runtime/fault.js';
import {
  matchAt,
  NAME,
  skipSpace,
  unclosed,
  unexpected,
  VARIABLE,
  type Declare,
  type TextPart,
} from './scanning.js';

/** The text of a lambda, and how it lies in its surroundings. */
export interface LambdaSource {
  readonly text: string;
  readonly placeOf: (offset: number) => Place;
  /** Given in a script, the only place with variables. */
  readonly declare?: Declare;
}

export interface Token {
  /** A `'text'` is a string or the start of a template; a `'tail'` goes on after `${…}`. */
  readonly kind: 'name' | 'number' | 'text' | 'tail' | 'regex' | 'variable' | 'sign' | 'end';
  /** The token as it was written. */
  readonly text: string;
  readonly offset: number;
  readonly parts: readonly TextPart[];
}

/** A variable, with or without a type, that cannot be meant as an object in a template's `${…}`. */
const NO_OBJECT = /\{\{[^{}:]*(?::(?:number|date|text|boolean)(?=[\s=?}])[^{}]*)?\}\}/y;
const NUMBER =
  /0x[\da-f](_?[\da-f])*|0o[0-7](_?[0-7])*|0b[01](_?[01])*|((0|[1-9](_?\d)*)(\.(\d(_?\d)*)?)?|\.\d(_?\d)*)(e[+-]?\d(_?\d)*)?/iy;
const SIGN =
  /\.\.\.|=>|[=!]==?|\+\+|--|\?\.(?!\d)|(\*\*|&&|\|\||\?\?|<<|>>>?|[-+*%&|^<>]|\/(?!\*))=?|[=!~?:.,;()[\]{}]/y;
const REGEX = /\/(?!\*)(\\.|\[(\\.|[^\]\\\n])*\]|[^/[\\\n])+\/\w*/y;
const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|0(?!\d)|\r\n|[^xu\d])/y;

function unescape(escape: string): string | undefined {
  const letter = escape[1]!;
  if ('xu'.includes(letter)) {
    const code = parseInt(escape.replace(/\\.\{?/, ''), 16);
    return code > 0x10ffff ? undefined : String.fromCodePoint(code);
  }
  if ('\r\n\u2028\u2029'.includes(letter)) return '';
  return '\0\b\f\n\r\t\v'['0bfnrtv'.indexOf(letter)] ?? letter;
}

/** Reads a string, or a template up to its next `${`, into `parts`. Returns the offset after it. */
function readText(source: LambdaSource, open: number, quote: string, parts: TextPart[]): number {
  const { text, placeOf, declare } = source;
  const isTemplate = quote === '`';
  let piece = '';
  let at = open + 1;
  for (; text[at] !== quote; at++) {
    const character = text[at];
    const variable = declare && matchAt(VARIABLE, text, at);
    if (variable) {
      parts.push(piece, declare(variable, at));
      piece = '';
      at += variable.length - 1;
    } else if (character === '\\') {
      const escape = matchAt(ESCAPE, text, at);
      const meaning = escape && unescape(escape);
      if (meaning === undefined) {
        throw Fault.syntax('This is not an escape: write \\\\ for a backslash', placeOf(at));
      }
      piece += meaning;
      at += escape!.length - 1;
    } else if (!character || (!isTemplate && '\r\n'.includes(character))) {
      throw Fault.syntax(unclosed(text.slice(open, at)), placeOf(open));
    } else if (
      isTemplate &&
      text.startsWith('${', at) &&
      // In a script, `${{price}}` is a dollar sign before a variable.
      !(declare && matchAt(NO_OBJECT, text, at + 1))
    ) {
      at++;
      break;
    } else if (character !== '\r') {
      piece += character;
    } else if (text[at + 1] !== '\n') {
      piece += '\n';
    }
  }
  parts.push(piece);
  return at + 1;
}

/** Whether a value comes next, so that a slash starts a regular expression and does not divide. */
function expectsValue(tokens: readonly Token[]): boolean {
  const last = tokens.at(-1);
  if (!last) return true;
  if (last.kind === 'sign') return !')]}'.includes(last.text);
  if (last.kind !== 'name') return last.text.endsWith('${');
  return /^(in|typeof)$/.test(last.text) && !/^\??\.$/.test(tokens.at(-2)?.text ?? '');
}

/**
 * Splits a lambda into tokens, the last of which is an `'end'`. Given the offset of a parenthesis, it
 * reads from there to the one that closes it.
 */
export function tokenize(source: LambdaSource, open?: number): Token[] {
  const { text, placeOf, declare } = source;
  const tokens: Token[] = [];
  /** For each open brace, whether it is a template's. */
  const braces: boolean[] = [];

  let parentheses = 0;

  for (let offset = open ?? 0; ;) {
    offset = skipSpace(text, offset);
    const first = text[offset];
    const parts: TextPart[] = [];
    let kind: Token['kind'];
    let found: string | undefined;

    const isClosed = open !== undefined && offset > open && parentheses === 0;
    if (!first || isClosed) return [...tokens, { kind: 'end', text: '', offset, parts }];
    if ('\'"`'.includes(first) || (first === '}' && braces.pop())) {
      kind = first === '}' ? 'tail' : 'text';
      found = text.slice(offset, readText(source, offset, first === '}' ? '`' : first, parts));
      if (found.endsWith('${')) braces.push(true);
    } else if (declare && (found = matchAt(VARIABLE, text, offset))) {
      kind = 'variable';
      parts.push(declare(found, offset));
    } else if ((found = matchAt(NAME, text, offset))) {
      kind = 'name';
    } else if ((found = matchAt(NUMBER, text, offset))) {
      kind = 'number';
      if (matchAt(/[\w$]/y, text, offset + found.length)) {
        throw Fault.syntax('This is not a number: text goes in quotes', placeOf(offset));
      }
    } else if (expectsValue(tokens) && (found = matchAt(REGEX, text, offset))) {
      kind = 'regex';
    } else if ((found = matchAt(SIGN, text, offset))) {
      kind = 'sign';
      if (found === '{') braces.push(false);
      parentheses += found === '(' ? 1 : found === ')' ? -1 : 0;
    } else {
      throw Fault.syntax(unexpected('a value or an operator', text, offset), placeOf(offset));
    }
    tokens.push({ kind, text: found, offset, parts });
    offset += found.length;
  }
}

/** The innermost bracket that has no partner, if any has none. */
export function unclosedBracket(tokens: readonly Token[]): Token | undefined {
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.kind !== 'sign') continue;
    const partner = '([{'[')]}'.indexOf(token.text)];
    if ('([{'.includes(token.text)) open.push(token);
    else if (partner && open.at(-1)?.text === partner) open.pop();
    else if (partner) return open.some(({ text }) => text === partner) ? open.at(-1) : undefined;
  }
  return open.at(-1);
}
