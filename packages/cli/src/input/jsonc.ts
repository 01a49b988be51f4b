import { createScanner } from 'jsonc-parser';
import { faultIn, type Translation } from './translation.js';

/** Blanks out comments and trailing commas. All else keeps its line and column. */
export function fromJsonc(text: string, label: string): Translation {
  const scanner = createScanner(text, false);
  const tokens: string[] = [];
  /** The indexes of the last two tokens that are neither comment nor space. */
  let [beforeLast, last] = [-1, -1];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (/^\/[/*]/.test(token)) {
      if (token[1] === '*' && !token.slice(2).endsWith('*/')) {
        const lines = text.slice(0, scanner.getTokenOffset()).split(/\r\n?|\n/);
        throw faultIn(label, 'A comment is never closed', lines.length, lines.at(-1)!.length + 1);
      }
      tokens.push(token.replace(/[^\r\n]/g, ' '));
      continue;
    }
    if (token.trim() !== '') {
      const closes = token === ']' || token === '}';
      const followsValue = !'[{,:'.includes(tokens[beforeLast] ?? ',');
      if (closes && tokens[last] === ',' && followsValue) tokens[last] = ' ';
      [beforeLast, last] = [last, tokens.length];
    }
    tokens.push(token);
  }
  return { text: tokens.join(''), notes: new Map() };
}
