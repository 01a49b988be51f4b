import type { ManglerError } from '@mangler/core';
import { describe, say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import { isFigure, isValue, isWord } from './cell-kinds.js';
import type { TableSettings } from './options.js';
import type { Layout } from './plan.js';
import type { Remarks } from './remarks.js';
import { countFilled, isFilled, labelOf, type Row } from './rows.js';
import { hasTotalWord } from './total-words.js';
import { Totals } from './totals.js';

/** How many rows are held back at most, and how many above them they are compared with. */
const REACH = 200;
const SHORT_TABLE = 20;

/** Rows of data, as far as later rows are compared with them. */
export interface Stretch {
  readonly count: number;
  /** How many of them follow the last that has only two cells filled, if one has. */
  readonly sinceThin: number | undefined;
  /** Whether the last has its first cell filled. */
  readonly isLed: boolean;
}

/** A row that would be left out if it were among the last. */
interface Held {
  readonly row: Row;
  readonly filled: number;
  readonly cause: 'word' | 'sums' | 'remark';
  /** Whether it is worth a note if it is kept. */
  readonly isLikely: boolean;
}

/** Finds totals, remarks and what follows a table. Read as data, a total would double every sum. */
export class Footers {
  readonly totals: Totals;
  /** The labels of the totals that were left out. */
  readonly labels: Set<string>;
  /** Whether a row could not be judged without those around it. */
  hasSuspects = false;
  /** Whether the table has ended above the last line. */
  isOver = false;
  /** Whether the last row of data has its first cell filled. */
  isLed: boolean;
  /** The rows of the sample, while they are judged, and the place of the one in hand. */
  sample: readonly Row[] | undefined;
  at = 0;
  readonly #layout: Layout;
  readonly #settings: TableSettings;
  readonly #remarks: Remarks;
  readonly #take: (row: Row) => void;
  readonly #held: Held[] = [];
  #passed = 0;
  /** For 1 and 2 filled cells, when the last row with no more than that was passed on. */
  readonly #lastThin = [0, -REACH, -REACH];
  #lastBareTotal: string | undefined;
  /** Whether a row of one cell has followed a blank line. */
  #hasHeadings = false;

  constructor(layout: Layout, settings: TableSettings, remarks: Remarks, take: (row: Row) => void) {
    this.#layout = layout;
    this.#settings = settings;
    this.#remarks = remarks;
    this.#take = take;
    this.totals = new Totals(layout.counted);
    this.labels = new Set();
    this.isLed = isFilled(layout.model.cells[0]!);
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  /** `filled` is the number of filled cells, counted up to 3. */
  add(row: Row, filled: number, followsBlank: boolean): void {
    const { cells } = row;
    const skips = this.#settings.footer === 'skip';
    if (filled === 0) return this.#hold(row, filled, this.isHolding ? 'remark' : undefined);
    if (cells[0]!.startsWith('# ') && this.#layout.needed > 1) {
      if (skips) return;
      this.release();
      throw this.#question(row, 'a comment', [row]);
    }
    if (followsBlank && this.#startsOther(row, filled)) {
      this.isOver = true;
      this.end();
      if (skips) return;
      throw this.#question(row, 'a footer, or the start of another table', [row]);
    }

    const { totals } = this;
    const isNewlyEmpty = this.isLed && !isFilled(cells[0]!);
    const worded = this.#findWorded(cells, isNewlyEmpty);
    totals.take(cells);
    if (row.isSum || worded !== undefined || (isNewlyEmpty && !cells.some(isWord))) {
      this.hasSuspects = true;
      if (row.isSum || this.labels.has(worded!) || totals.sumsSome(this.#below())) {
        this.release();
        if (!skips) throw this.#question(row, 'a total or a footer', [row], worded);
        if (worded) this.labels.add(worded);
        return totals.addTotal();
      }
    }
    const isPlain = worded !== undefined && this.#isPlainTotal(worded);
    const sumsLittle = worded !== undefined && totals.sumsLittle(isPlain);
    const sumsAll = totals.sumsAll() || this.#sumsFew(cells);
    if (sumsLittle) totals.addTotal();
    else totals.addData();
    if (sumsLittle && skips) return;
    if (sumsAll) this.release();
    this.isLed = isFilled(cells[0]!);
    this.#hold(
      row,
      filled,
      sumsAll ? 'sums' : this.#causeOf(row, filled, followsBlank, worded),
      sumsLittle || isPlain,
    );
  }

  /** Counts rows that were seen to be plain data without being given to `add`. */
  pass({ count, sinceThin, isLed }: Stretch): void {
    if (count === 0) return;
    this.#passed += count;
    this.isLed = isLed;
    if (sinceThin !== undefined) this.#lastThin[2] = this.#passed - sinceThin;
  }

  /** All that was passed on. */
  stretch(): Stretch {
    const sinceThin = this.#lastThin[2]! > 0 ? this.#passed - this.#lastThin[2]! : undefined;
    return { count: this.#passed, sinceThin, isLed: this.isLed };
  }

  /** Passes on what is held, since it is not the end of the table. */
  release(): void {
    for (const { row, filled, isLikely } of this.#held.splice(0)) {
      const label = labelOf(row.cells);
      if (hasTotalWord(label, 'alone')) this.#lastBareTotal = label;
      if (isLikely) this.#remarks.onRow('row', row.line);
      this.#pass(row, filled);
    }
  }

  /** Settles the last rows. */
  end(): void {
    const { footer, shortRows, badLines } = this.#settings;
    const isInDoubt = ({ row, cause, filled }: Held): boolean => {
      // Where rows above are like it, it is part of the data.
      if (cause !== 'remark') return cause === 'sums' || labelOf(row.cells) !== this.#lastBareTotal;
      return filled > 0 && !(this.#isShort(row) && (shortRows || badLines === 'skip'));
    };
    if (!footer && !this.#held.some(isInDoubt)) return this.release();
    const rows = this.#held.splice(0).map(({ row }) => row);
    if (!footer) throw this.#question(rows[0]!, 'a total or a footer', rows);
    for (const { cells } of rows)
      if (hasTotalWord(labelOf(cells), 'edge')) this.labels.add(labelOf(cells));
  }

  #hold(row: Row, filled: number, cause: Held['cause'] | undefined, isLikely = false): void {
    if (cause && this.#passed > 0 && this.#held.length < REACH) {
      this.#held.push({ row, filled, cause, isLikely });
      return;
    }
    if (this.isHolding) this.release();
    if (isLikely && this.#passed > 0) this.#remarks.onRow('row', row.line);
    this.#pass(row, filled);
  }

  #pass(row: Row, filled: number): void {
    const passed = ++this.#passed;
    if (filled === 1) this.#lastThin[1] = passed;
    if (filled === 1 || filled === 2) this.#lastThin[2] = passed;
    this.#take(row);
  }

  /** The cell that starts or ends with a word for "total". */
  #findWorded(cells: readonly string[], isNewlyEmpty: boolean): string | undefined {
    const where = this.sample ? 'near-edge' : 'edge';
    if (isNewlyEmpty) return cells.find((cell) => hasTotalWord(cell, where));
    for (const index of this.#layout.labels)
      if (hasTotalWord(cells[index] ?? '', where)) return cells[index];
    return undefined;
  }

  /** Whether a label is `Total` or `North Total`, or names the row above, unlike `Total Recall`. */
  #isPlainTotal(label: string): boolean {
    if (hasTotalWord(label, 'alone') || /\s(?:sub-?)?total[\s:]*$/i.test(label)) return true;
    const above = this.sample?.[this.at - 1]?.cells ?? [];
    const isNamed = (cell: string): boolean =>
      isFilled(cell) && (label.startsWith(`${cell} `) || label.endsWith(` ${cell}`));
    return above.some(isNamed);
  }

  #causeOf(
    { cells, kinds }: Row,
    filled: number,
    followsBlank: boolean,
    worded?: string,
  ): Held['cause'] | undefined {
    const label = isFilled(cells[0]!) ? cells[0]! : labelOf(cells);
    if (label === worded || (this.sample && hasTotalWord(label, 'anywhere'))) return 'word';
    if (filled > 1 || this.#layout.needed < 2) return undefined;
    this.hasSuspects = true;
    const isFirstApart = followsBlank && !this.#hasHeadings;
    this.#hasHeadings ||= followsBlank;
    // One cell of words that follows a footer, or rows that are all well filled, or is set apart as none is.
    const isRemark =
      this.isHolding || isFirstApart || this.#standsOut(kinds || cells.length > 1 ? 2 : 1);
    return isRemark && !isValue(label) ? 'remark' : undefined;
  }

  /**
   * A few numbers add up by chance, so the row must also be filled as no other is. For the sum of only
   * two, it must be fuller than any, as a total of debits and credits is.
   */
  #sumsFew(cells: readonly string[]): boolean {
    const terms = this.sample && this.at < SHORT_TABLE ? this.totals.countSummed() : 0;
    if (terms === 0) return false;
    return this.sample!.slice(0, this.at).every((above) =>
      terms > 2
        ? cells.some((cell, index) => isFilled(cell) !== isFilled(above.cells[index] ?? ''))
        : countFilled(above.cells) < countFilled(cells),
    );
  }

  #isShort({ cells, kinds }: Row): boolean {
    return !kinds && cells.length < this.#layout.needed;
  }

  #standsOut(filled: 1 | 2): boolean {
    return this.#passed - this.#lastThin[filled]! >= REACH;
  }

  /** Whether a row below a blank line has words where figures belong, or is one cell of words. */
  #startsOther({ cells }: Row, filled: number): boolean {
    if (this.#layout.needed < 2 || cells.some(isFigure)) return false;
    this.hasSuspects = true;
    if (this.#passed === 0) return false;
    if (filled === 1) return this.#standsOut(1) && isWord(labelOf(cells));
    const next = this.sample?.[this.at + 1]?.cells ?? [];
    return cells.some(
      (cell, index) =>
        isWord(cell) && (this.#layout.figures.includes(index) || isFigure(next[index] ?? '')),
    );
  }

  /** The rows of the sample below the one in hand: all of them, and those that are no totals. */
  #below(): (() => Iterable<Row>)[] {
    const { sample, at } = this;
    if (!sample) return [];
    function* rows(isWanted: (row: Row) => boolean): Generator<Row> {
      const end = sample!.length;
      for (let next = at + 1, passedOver = 0; next < end && passedOver < 20; next++) {
        passedOver = isWanted(sample![next]!) ? 0 : passedOver + 1;
        if (passedOver === 0) yield sample![next]!;
      }
    }
    return [() => rows(() => true), () => rows(({ cells }) => !this.#findWorded(cells, false))];
  }

  #question(
    { cells, line }: Row,
    kind: string,
    rows: readonly Row[],
    label = labelOf(cells),
  ): ManglerError {
    const isShort = rows.some((row) => this.#isShort(row));
    const fill = isShort && !this.#settings.shortRows && { shortRows: 'fill' };
    const problem = say`The row at ${describe(label)} looks like ${kind}. Set ${{ option: 'footer' }}`;
    const skip = this.isOver ? 'Leave it out, with all that follows' : 'Leave it out';
    return inputError('syntax', problem, {
      line,
      choices: [
        { label: skip, options: { footer: 'skip' } },
        { label: 'It is data', options: { footer: 'keep', ...fill } },
      ],
    });
  }
}
