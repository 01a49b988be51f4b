// A format of one's own, with only the public API: tables whose columns have fixed widths.
import type { Format, FormatFile } from '@mangler/mangler';

declare module '@mangler/mangler' {
  interface ReadOptions {
    /** Fixed-width files: how many characters each column has. */
    readonly widths?: readonly number[];
  }
}

async function* linesOf(file: FormatFile): AsyncGenerator<string> {
  let rest = '';
  for await (const piece of file.text()) {
    const lines = (rest + piece).split('\n');
    rest = lines.pop()!;
    yield* lines;
  }
  if (rest) yield rest;
}

async function* rowsOf(file: FormatFile, widths: readonly number[]): AsyncGenerator<string[]> {
  let line = 0;
  for await (const text of linesOf(file)) {
    let end = 0;
    const cells = widths.map((width) => text.slice(end, (end += width)).trim());
    line++;
    if (text.slice(end).trim())
      throw file.error('This line is too long', { line, column: end + 1 });
    yield cells;
  }
}

/** It only cuts lines into cells. The header, the totals and the types are found as in CSV. */
export const fixedWidth: Format = {
  name: 'fixed-width',
  extensions: ['fwf'],
  options: {
    widths: {
      expected: 'a list of whole numbers',
      accepts: (value) => Array.isArray(value) && value.every(Number.isInteger),
    },
  },
  read(file, { widths }: { widths?: readonly number[] }) {
    if (!widths) throw file.error('A fixed-width file needs the option `widths`');
    return { rows: rowsOf(file, widths) };
  },
};
