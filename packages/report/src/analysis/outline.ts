// A script as it is while it is being typed: only its quotes, comments and brackets are read.
import { STEPS } from '../steps/kinds.js';

/** A comment, a variable, text in quotes, a word or a sign. The first three may be unclosed. */
const PIECE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|\{\{[^{}\n]*(?:\}\}?)?|(["'])(?:\\.|(?!\1)[^\\\n])*\1?|`(?:\\[^]|[^\\`])*`?|[\p{ID_Continue}$]+|\S/gu;

/** A line inside a step can start as a step does, with the total `count()`. More than this never do. */
const MOST_LINES_LIKE_STEPS = 4;

export interface Piece {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** The pieces of a script from an offset on. */
export function* piecesOf(script: string, start = 0): Generator<Piece> {
  for (const { 0: text, index } of script.slice(start).matchAll(PIECE)) {
    yield { text, from: start + index, to: start + index + text.length };
  }
}

/** Brings the list of open brackets past a piece. A closing one closes all up to its partner. */
export function followBrackets(open: string[], { text }: Piece): void {
  if (/^[([{]$/.test(text)) open.push(text);
  else if (/^[)\]}]$/.test(text)) {
    const partner = open.lastIndexOf('([{'[')]}'.indexOf(text)]!);
    if (partner >= 0) open.length = partner;
  }
}

/** Whether a piece is the name of a step, at the start of a line. */
function startsLine(script: string, { text, from, to }: Piece): boolean {
  if (!Object.hasOwn(STEPS, text) || script[to] !== '(') return false;
  return /\n[ \t]*$/.test(script.slice(Math.max(0, from - 80), from));
}

/** Where the step that starts at an offset ends. One that is never closed ends before a line that starts another. */
export function endOfStep(script: string, start: number): number {
  const open: string[] = [];
  const lines: number[] = [];
  for (const piece of piecesOf(script, start)) {
    if (piece.from > start && startsLine(script, piece)) {
      if (open.length === 0) return piece.from;
      if (lines.push(piece.from) > MOST_LINES_LIKE_STEPS) break;
    }
    followBrackets(open, piece);
    if (piece.text === ')' && open.length === 0) return piece.to;
  }
  return lines[0] ?? script.length;
}
