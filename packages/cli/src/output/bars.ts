import { Failure, STATUS } from '../failure.js';
import { rulerFor } from '../terminal/ruler.js';
import type { Screen } from '../terminal/screen.js';
import { cellOf, EMPTY, namesOf, rowOf, type Row } from './grid.js';
import type { Result } from './result.js';

/** A chart needs its greatest value before its first line, so it holds all of its rows. */
const MAX_BARS = 10_000;
const WIDTH_IN_FILES = 80;
const LEAST_BAR_ROOM = 10;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/** The first column is the label even if it holds numbers, such as years, unless it is alone. */
function findNumbers(names: readonly string[], rows: readonly Row[]): string {
  const [numeric, wordy] = [new Set<string>(), new Set<string>()];
  for (const row of rows) {
    for (const [name, { text, number }] of row) {
      if (text !== '') (number === undefined ? wordy : numeric).add(name);
    }
  }
  const candidates = names.length > 1 ? names.slice(1) : names;
  const found = candidates.find((name) => numeric.has(name) && !wordy.has(name));
  if (found !== undefined) return found;
  const where = names.length > 1 ? ' after the first, which holds the labels' : '';
  throw new Failure(
    STATUS.failed,
    `--to bars needs a column of numbers${where}, and there is none`,
  );
}

function barOf(cells: number): string {
  const eighths = cells > 0 ? Math.max(1, Math.round(cells * 8)) : 0;
  return '█'.repeat(eighths >> 3) + EIGHTHS[eighths & 7]!;
}

/** A bar chart of the first column against the first column of numbers. */
export async function* barsText(result: Result, screen: Screen): AsyncGenerator<string> {
  const { records, present } = result;
  const width = screen.isTerminal ? screen.width : WIDTH_IN_FILES;
  const longest = width * 8;
  const held: Row[] = [];
  for await (const batch of records.batches()) {
    if (held.length + batch.length > MAX_BARS) {
      const problem = `--to bars draws at most ${MAX_BARS} bars: group the records, or limit them`;
      throw new Failure(STATUS.failed, problem);
    }
    held.push(...(batch as never[]).map((record) => rowOf(present?.(record) ?? record, longest)));
  }
  if (held.length === 0) return;

  const names = namesOf(held, records.columns);
  const column = findNumbers(names, held);
  const titles: Row = new Map([names[0]!, column].map((name) => [name, cellOf(name, longest)]));
  const lines = [titles, ...held].map((row) => ({
    label: (row.get(names[0]!) ?? EMPTY).text,
    ...(row.get(column) ?? EMPTY),
  }));
  const { measure, cut } = await rulerFor(lines.flatMap(({ label, text }) => [label, text]));
  const labelWidth =
    Math.min(Math.max(...lines.map(({ label }) => measure(label, width))), width / 3) | 0;
  const valueWidth = Math.max(...lines.map(({ text }) => measure(text)));
  const values = lines.map(({ number }) => (Number.isFinite(number) ? number! : 0));
  const greatest = Math.max(...values.map(Math.abs)) || 1;
  const shares = values.map((value) => value / greatest);
  const [least, most] = [Math.min(...shares), Math.max(...shares)];
  // One cell is spare, for the rounding on either side of zero.
  const room = Math.max(width - labelWidth - valueWidth - 5, LEAST_BAR_ROOM);
  const scale = room / (most - least || 1);
  const zero = Math.ceil(-least * scale);

  yield lines
    .map(({ label, text }, at) => {
      const shown = cut(label, labelWidth);
      const padding = labelWidth - measure(shown) + 2 + valueWidth - measure(text);
      const start = shown + ' '.repeat(padding) + text;
      if (at === 0) return `${screen.paint('bold', start)}\n`;
      const cells = shares[at]! * scale;
      if (cells === 0) return `${start.trimEnd()}\n`;
      const back = cells < 0 ? Math.max(1, Math.round(-cells)) : 0;
      const bar = back ? screen.paint('red', '█'.repeat(back)) : screen.paint('cyan', barOf(cells));
      return `${start}  ${' '.repeat(zero - back)}${bar}\n`;
    })
    .join('');
}
