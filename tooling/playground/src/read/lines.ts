/** The number of line feeds from `start` up to `end`. */
export function countBreaks(text: string, start: number, end: number): number {
  let breaks = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) breaks++;
  return breaks;
}

/** The line that `offset` is on, counted from 1. */
export function lineAt(text: string, offset: number): number {
  return countBreaks(text, 0, offset) + 1;
}

/** Turns Windows and old Mac line ends, in any mixture, into line feeds. */
export function unifyBreaks(text: string): string {
  return text.replace(/\r\r\n|\r\n?/g, '\n');
}
