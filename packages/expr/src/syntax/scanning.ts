import { describe } from '@mangler/core/internal';

// What the readers of lambdas and of scripts have in common.

/** Gives the number of the variable that is written `{{text}}` at an offset. */
export type Declare = (text: string, offset: number) => number;

/** A piece of a text: itself, or the number of the variable that stands there. */
export type TextPart = string | number;

export const NAME: RegExp = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
export const VARIABLE: RegExp = /\{\{[^{}]*\}\}/y;
const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0];
}

/** The offset after any white space and comments. */
export function skipSpace(source: string, offset: number): number {
  for (let space; (space = matchAt(SPACE_OR_COMMENT, source, offset));) offset += space.length;
  return offset;
}

/** Says what is wrong with the text at an offset, where something else was expected. */
export function unexpected(expected: string, source: string, offset: number): string {
  const found = matchAt(/\/\*|[\p{ID_Continue}$]+|[^]/uy, source, offset);
  if (found === '/*') return 'This comment is never closed: end it with */';
  if (found && '‘’“”„'.includes(found)) {
    return `${found} is a curly quote: type a straight one, ' or "`;
  }
  return `Expected ${expected}, found ${found ? describe(found) : 'the end'}`;
}

/** The message for a quote with no partner in the text that follows it. */
export function unclosed(rest: string): string {
  const hint = /[‘’“”]/.test(rest) ? ': a curly quote does not close it' : '';
  return `This quote is never closed${hint}`;
}
