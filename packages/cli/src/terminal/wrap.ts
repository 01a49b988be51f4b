/** A word, where a flag with its value, or a text in quotes, is one: it may be copied. */
const WORD = /(?:--[\w-]+ (?:'[^']*'|\S+)|"(?:[^"\\]|\\.)*"|\S)+ */g;

/** Breaks a message into lines between its words. */
export function wrap(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  const lines = [''];
  for (const [word] of text.matchAll(WORD)) {
    const line = lines.pop()!;
    const isFull = line !== '' && line.length + word.trimEnd().length > width;
    lines.push(...(isFull ? [line.trimEnd(), word] : [line + word]));
  }
  return lines;
}
