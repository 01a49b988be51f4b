// A picture is laid out where no font can be measured, so the widths are generous guesses.

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 16;

function shareOf(character: string): number {
  if (character >= '\u2e80') return 1;
  if (/[ .,:;'!|()iljtfrI-]/.test(character)) return 0.36;
  return /[mwMW@%…]/.test(character) ? 0.95 : /\p{Lu}/u.test(character) ? 0.72 : 0.6;
}

export function widthOf(text: string, size: number = FONT_SIZE): number {
  let width = 0;
  for (const character of text) width += shareOf(character);
  return width * size;
}

/** The most characters from the start that fit, and at least one. */
function fitting(characters: readonly string[], room: number, size: number): number {
  let width = 0;
  const over = characters.findIndex((character) => (width += shareOf(character) * size) > room);
  return over < 0 ? characters.length : Math.max(1, over);
}

/** Text in at most so many lines. What is too long loses its middle, since names often differ at the end. */
export function wrapped(
  text: string,
  room: number,
  most: number,
  size: number = FONT_SIZE,
): string[] {
  const lines: string[] = [];
  let rest = [...text.trim().replace(/\s+/g, ' ')];
  for (let count; (count = fitting(rest, room, size)) < rest.length;) {
    if (lines.length === most - 1) {
      const head = rest.slice(0, fitting(rest, room * 0.6 - size, size));
      const tail = rest.slice(-fitting(rest.toReversed(), room * 0.4, size));
      return [...lines, `${head.join('').trimEnd()}…${tail.join('').trimStart()}`];
    }
    const space = rest.lastIndexOf(' ', count);
    lines.push(rest.slice(0, space > 0 ? space : count).join(''));
    rest = rest.slice(space > 0 ? space + 1 : count);
  }
  return [...lines, rest.join('')];
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}
