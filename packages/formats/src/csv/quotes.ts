/** The place of the quote that closes the one at `open`, or -1. */
export function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Whether a quote is closed on its own line and the cell goes on, as in `"big" one`. */
function isInWords(text: string, open: number, close: number, delimiter: string): boolean {
  if (close < 0 || text.slice(open, close).includes('\n')) return false;
  let next = close + 1;
  while (text[next] === ' ') next++;
  return text[next] !== '\n' && !text.startsWith(delimiter, next);
}

/**
 * Drops the spaces before quoted cells, in whole lines that start with a row. Papa Parse takes a
 * quote as such only at the very start of a cell, but people type `a, "b"`.
 */
export function closeUpQuotes(text: string, delimiter: string): string {
  if (delimiter === ' ' || !text.includes(' "')) return text;
  let [result, copied] = ['', 0];
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    let start = at;
    while (text[start - 1] === ' ') start--;
    if (start > 0 && text[start - 1] !== delimiter && text[start - 1] !== '\n') continue;
    const close = closingQuote(text, at);
    if (start < at) {
      if (isInWords(text, at, close, delimiter)) continue;
      result += text.slice(copied, start);
      copied = at;
    }
    if (close < 0) break;
    at = close;
  }
  return result + text.slice(copied);
}
