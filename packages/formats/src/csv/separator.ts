import { ManglerError } from '@mangler/core';
import { say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import { isValue } from '../table/cell-kinds.js';
import type { CsvOptions } from './options.js';
import { RowCutter, type Dialect } from './row-cutter.js';
import { isComment, isFilled, linesOf, usualWidth, type Row } from '../table/rows.js';

const NAMES: Readonly<Record<string, string>> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
};

/** The start of a file as one separator cuts it. */
interface Trial {
  readonly separator: string;
  readonly rows: readonly Row[];
  readonly width: number;
  /** The lines behind a broken or open quote, if the separator fitted up to there. */
  readonly unread: number;
}

function tryDialect(text: string, dialect: Dialect, { headerLine = 0, quotes }: CsvOptions): Trial {
  const { separator } = dialect;
  const rows: Row[] = [];
  const cutter = new RowCutter(dialect, Infinity);
  cutter.push(text);
  cutter.end();
  try {
    for (let row; (row = cutter.next());) {
      const { cells, line } = row;
      const isTitle = headerLine ? line < headerLine : rows.length === 0 && isComment(cells[0]!);
      if (!isTitle && (cells.length > 1 || isFilled(cells[0]!))) rows.push(row);
    }
    return { separator, rows, width: usualWidth(rows), unread: 0 };
  } catch (error) {
    if (!(error instanceof ManglerError)) throw error;
  }
  const width = usualWidth(rows);
  // In `"a";"b"` no quote is broken: the comma is just the wrong separator.
  const isMisread = Object.hasOwn(NAMES, cutter.brokenQuote?.next ?? '');
  const unread = text.split('\n').slice(cutter.line - 1);
  // A quote left open in the header must not make the lines below it one column.
  const isHeaderOpen =
    width < 2 &&
    !cutter.brokenQuote?.isOnOneLine &&
    unread.filter((line) => line.includes(separator)).length > Math.max(1, unread.length / 2);
  if (!isMisread && (isHeaderOpen || (width > 1 && rows.at(-1)!.cells.length > 1)))
    return { separator, rows, width, unread: unread.length };
  if (separator === '\t' && !quotes && !isMisread) {
    return tryDialect(text, { separator, quotes: 'none' }, { headerLine, quotes: 'none' });
  }
  return { separator, rows, width, unread: 0 };
}

/** The rows of a trial, less those that are titles above the table that another separator makes. */
function belowTitles({ rows, width }: Trial, others: readonly Trial[]): readonly Row[] {
  const lastSplit = rows.findLastIndex(({ cells }) => cells.length > 1);
  const headsTable = ({ cells, line }: Row, index: number): boolean =>
    cells.length === 1 &&
    others.some((other) => {
      const at = other.rows.findIndex((row) => row.line === line);
      const [header, first] = [other.rows[at]?.cells, other.rows[at + 1]?.cells];
      if (other.width < 2 || header?.length !== other.width) return false;
      if (first?.length !== other.width || header.some(isValue)) return false;
      // Remarks below a table may hold separators too, but they are few and narrow.
      const isLarge = (rows.length - index) * 2 > index && other.width >= width;
      return index < lastSplit
        ? other.rows.at(-1)!.cells.length > 1
        : isLarge && first.some(isValue);
    });
  return rows.slice(Math.max(0, rows.slice(0, 50).findIndex(headsTable)));
}

/** What counts, in order: the lines that are split, few quotes left in cells, and even rows. */
function scoreOf(trial: Trial, trials: readonly Trial[]): number[] {
  let [split, even] = [trial.unread, trial.unread];
  const others = trials.filter((other) => other !== trial);
  for (const row of belowTitles(trial, others)) {
    if (row.cells.length < 2) continue;
    split += linesOf(row);
    if (row.cells.length === trial.width) even += linesOf(row);
  }
  const quoted = trial.rows.filter(({ cells }) => cells.some((cell) => cell.includes('"')));
  return [split, -quoted.length, even];
}

function compare(left: readonly number[], right: readonly number[]): number {
  return left.map((score, at) => score - right[at]!).find((lead) => lead !== 0) ?? 0;
}

/**
 * The separator that fits the start of a file best; `'none'` if none splits any row.
 *
 * @throws ManglerError when two fit equally well.
 */
export function findSeparator(head: string, options: CsvOptions): string {
  const { quotes = 'double' } = options;
  const lastBreak = head.indexOf('\n', head.trimEnd().length);
  const text = lastBreak < 0 ? head : head.slice(0, lastBreak);
  const trials = Object.keys(NAMES)
    .filter((separator) => head.includes(separator))
    .map((separator) => tryDialect(text, { separator, quotes }, options));
  const ranked = trials
    .map((trial) => ({ ...trial, score: scoreOf(trial, trials) }))
    .filter(({ score }) => score[0]! > 0)
    .sort((left, right) => compare(right.score, left.score));
  const [top] = ranked;
  if (!top) return 'none';
  const best = ranked.filter(({ score }) => compare(score, top.score) === 0);
  if (best.length === 1) return top.separator;
  const names = best.map(({ separator }) => NAMES[separator]).join(' or by ');
  throw inputError(
    'syntax',
    say`The cells could be separated by ${names}. Set ${{ option: 'separator' }}`,
    {
      line: top.rows.find(({ cells }) => cells.length > 1)?.line,
      choices: best.map(({ separator }) => ({
        label: `Split at ${NAMES[separator]}`,
        options: { separator },
      })),
    },
  );
}
