import { visible } from '../terminal/escape.js';
import { rulerFor, type Ruler } from '../terminal/ruler.js';

/** How much of a long line is shown, and how much of that lies before the caret at most. */
const SHOWN = 70;
const BEFORE = 50;

/** A place in a text, counted from 1. */
interface Place {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** Gives a line of a text, and a caret under a place in it. */
export type Pointer = (place: Place) => string[];

const show = (text: string): string => visible(text.replaceAll('\t', ' '));

function excerpt(text: string, { line = 1, column = 1 }: Place, ruler: Ruler): string[] {
  const whole = text.split(/\r\n?|\n/)[line - 1] ?? '';
  const at = column - 1;
  const start = whole.length > SHOWN ? Math.max(0, at - BEFORE) : 0;
  const before = (start > 0 ? '…' : '') + show(whole.slice(start, at));
  const gutter = `  ${line} | `;
  return [
    gutter + ruler.cut(before + show(whole.slice(at, at + 2 * SHOWN)), SHOWN),
    `${'| '.padStart(gutter.length)}${' '.repeat(ruler.measure(before))}^`,
  ];
}

export async function pointerInto(text: string): Promise<Pointer> {
  const ruler = await rulerFor([show(text)]);
  return (place) => excerpt(text, place, ruler);
}
