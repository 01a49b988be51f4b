import { SAMPLE_ROWS, splitRows, usualWidth } from './csv-rows.js';
import { ReadError } from './reading.js';

const NAMES = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  ['|', 'bars'],
]);
const SAMPLE_LENGTH = 1_000_000;

/**
 * The separator that splits the most rows, and then the most evenly; `'none'` if none splits any.
 * Papa Parse's own guess is thrown by a title, and settles a tie without saying so.
 *
 * @throws ReadError when two fit equally well.
 */
export function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const trials = Array.from(NAMES, ([separator, name]) => {
    const { rows } = splitRows(sample, separator, SAMPLE_ROWS);
    const split = rows.filter(({ cells }) => cells.length > 1);
    const score = split.length * (SAMPLE_ROWS + 1) + usualWidth(rows).count;
    return { separator, name, score, line: split[0]?.line };
  });
  const top = Math.max(...trials.map(({ score }) => score));
  const best = trials.filter(({ score }) => score === top);
  if (top === 0 || !best[0]) return 'none';
  if (best.length === 1) return best[0].separator;
  throw new ReadError(
    `the cells could be separated by ${best.map(({ name }) => name).join(' or by ')}.`,
    best[0].line,
    best.map(({ separator, name }) => ({ label: `Split at ${name}`, options: { separator } })),
  );
}
