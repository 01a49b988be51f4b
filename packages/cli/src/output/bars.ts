import { Failure, STATUS } from '../failure.js';
import { rulerFor } from '../terminal/ruler.js';
import type { Screen } from '../terminal/screen.js';
import { barLinesOf } from './bar-lines.js';
import { titleText } from './looks.js';
import type { Result } from './result.js';

/** A chart needs its greatest value before its first line, so it holds all of its rows. */
const MAX_BARS = 10_000;
const WIDTH_IN_FILES = 80;
const LEAST_BAR_ROOM = 10;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

function barOf(cells: number): string {
  const eighths = cells > 0 ? Math.max(1, Math.round(cells * 8)) : 0;
  return '█'.repeat(eighths >> 3) + EIGHTHS[eighths & 7]!;
}

/** A bar chart: the author's, or else of the first column against the first column of numbers. */
export async function* barsText(result: Result, screen: Screen): AsyncGenerator<string> {
  const { records } = result;
  const width = screen.isTerminal ? screen.width : WIDTH_IN_FILES;
  const held: unknown[] = [];
  for await (const batch of records.batches()) {
    if (held.length + batch.length > MAX_BARS) {
      const problem = `--to bars draws at most ${MAX_BARS} bars: group the records, or limit them`;
      throw new Failure(STATUS.failed, problem);
    }
    held.push(...batch);
  }
  if (held.length === 0) return;

  const { lines, notes } = barLinesOf(result, held, width * 8);
  const { measure, cut } = await rulerFor(lines.flatMap(({ labels, text }) => [...labels, text]));
  const widest = (texts: string[]): number =>
    texts.reduce((most, text) => Math.max(most, measure(text, width)), 0);
  const labelWidths = lines[0]!.labels.map(
    (_, at, { length }) =>
      Math.min(widest(lines.map(({ labels }) => labels[at] ?? '')), width / (2 + length)) | 0,
  );
  const labelWidth = labelWidths.reduce((sum, one) => sum + 2 + one);
  const valueWidth = lines.reduce((most, { text }) => Math.max(most, measure(text)), 0);
  const values = lines.map(({ number }) => (Number.isFinite(number) ? number! : 0));
  const greatest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const shares = values.map((value) => value / greatest);
  const [least, most] = [
    shares.reduce((a, b) => Math.min(a, b)),
    shares.reduce((a, b) => Math.max(a, b)),
  ];
  // One cell is spare, for the rounding on either side of zero.
  const room = Math.max(width - labelWidth - valueWidth - 5, LEAST_BAR_ROOM);
  const scale = room / (most - least || 1);
  const zero = Math.ceil(-least * scale);

  const chart = lines
    .map(({ labels, text }, at) => {
      const padded = labelWidths.map((room, column) => {
        const shown = cut(labels[column] ?? '', room);
        return shown + ' '.repeat(room - measure(shown) + 2);
      });
      const start = padded.join('') + ' '.repeat(valueWidth - measure(text)) + text;
      if (at === 0) return `${screen.paint('bold', start.trimEnd())}\n`;
      const cells = shares[at]! * scale;
      if (cells === 0) return `${start.trimEnd()}\n`;
      const back = cells < 0 ? Math.max(1, Math.round(-cells)) : 0;
      const bar = back ? screen.paint('red', '█'.repeat(back)) : screen.paint('cyan', barOf(cells));
      return `${start}  ${' '.repeat(zero - back)}${bar}\n`;
    })
    .join('');
  yield (
    titleText(records, screen) +
    chart +
    notes.map((note) => `${screen.paint('dim', note)}\n`).join('')
  );
}
