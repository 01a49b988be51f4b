import { describe } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { Notes } from '../notes.js';
import { isValue } from './cell-kinds.js';
import type { CsvSettings } from './options.js';
import { countInNote } from './row-count.js';
import { countFilled, isFilled, labelOf, type Row, type TakeRow } from './rows.js';

// English, German, French, Spanish, Portuguese, Italian, Dutch, Swedish, Polish, Russian, Chinese,
// Japanese and Korean.
const TOTAL =
  /(?<![a-zß-ÿа-я])(?:(?:sub|grand|eind)?tota(?:ls?|les?|lt|al|ux)|sum|sum?ma|so(?:mme|ma)|(?:gesamt|zwischen|end)?summe|(?:ins)?gesamt|gesamt(?:ergebnis|betrag)|razem|итого|всего)(?![a-zß-ÿа-я])|[合総总][計计]|합계/i;
const LONGEST_LABEL = 100;
/** How many rows are held back at most, and how many above them they are compared with. */
const REACH = 200;

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isTotal(label: string): boolean {
  const { length } = label;
  // Numbers and dates are the commonest labels, and are spared the search.
  if (isDigit(label.charCodeAt(0)) && isDigit(label.charCodeAt(length - 1))) return false;
  return length <= LONGEST_LABEL && TOTAL.test(label);
}

/** Whether a label says "total" and no more, unlike `Total Recall`. */
function isBareTotal(label: string): boolean {
  return /^\s*(?:grand |sub-)?[\s:]*$/i.test(label.replace(TOTAL, ''));
}

/** Whether a label ends as `North Total` does, or adds a word for "total" to a cell above it. */
function isSubtotal(label: string, above: readonly string[]): boolean {
  const group = label.replace(TOTAL, '').replace(/^[\s:-]+|[\s:-]+$/g, '');
  return /\s(?:sub-?)?total[\s:]*$/i.test(label) || above.some((cell) => cell.trim() === group);
}

/**
 * Holds back rows that would be totals or remarks if they were the last. Read as data, a total
 * would double every sum.
 */
export class Footers {
  readonly #settings: CsvSettings;
  readonly #needed: number;
  readonly #take: TakeRow;
  readonly #countTotal: (line: number) => void;
  readonly #held: Row[] = [];
  #passed = 0;
  /** For 1 and 2 filled cells, when the last row with no more than that was passed on. */
  readonly #lastThin = [0, -REACH, -REACH];
  #lastTotal: string | undefined;
  #above: readonly string[] = [];

  /** `needed` is the number of cells that a row must have. */
  constructor(needed: number, settings: CsvSettings, notes: Notes, take: TakeRow) {
    this.#settings = settings;
    this.#needed = needed;
    this.#take = take;
    this.#countTotal = countInNote(
      notes,
      'total-row',
      'row',
      (rows, first) =>
        `Kept ${rows} that may be a total, ${first}. Set \`footer: "keep"\` if that is right`,
    );
  }

  /** `filled` is the number of filled cells, counted up to 3. */
  add(cells: string[], line: number, filled: number): void {
    const held = this.#held;
    const label = isFilled(cells[0]!) ? cells[0]! : labelOf(cells);
    const mayBeFooter =
      filled === 0
        ? held.length > 0
        : isTotal(label) || (filled === 1 && this.#isRemark(cells, label));
    if (mayBeFooter && this.#passed > 0 && held.length < REACH) {
      held.push({ cells, line });
      return;
    }
    if (held.length > 0) this.release();
    this.#pass(cells, line, filled);
  }

  /** Passes on what is held, since it is not the end of the table. */
  release(): void {
    for (const { cells, line } of this.#held.splice(0)) {
      const label = labelOf(cells);
      if (isTotal(label) && isBareTotal(label)) {
        this.#lastTotal = label;
        this.#countTotal(line);
      } else if (isTotal(label) && isSubtotal(label, this.#above)) this.#countTotal(line);
      this.#pass(cells, line, countFilled(cells, 3));
    }
  }

  /** Settles the last rows, and returns whether any were left out. */
  end(): boolean {
    const { footer, shortRows, badLines } = this.#settings;
    const isShort = ({ cells }: Row): boolean => cells.length < this.#needed;
    const isInDoubt = (row: Row): boolean => {
      const label = labelOf(row.cells);
      // Where rows above are like it, it is part of the data.
      if (isTotal(label)) return label !== this.#lastTotal;
      return label !== '' && !(isShort(row) && (shortRows || badLines === 'skip'));
    };
    const [first] = this.#held;
    if (!first || (!footer && !this.#held.some(isInDoubt))) {
      this.release();
      return false;
    }
    const rows = this.#held.splice(0);
    if (footer) return true;
    const fill = !shortRows && rows.some(isShort) && { shortRows: 'fill' };
    const problem = `The row at ${describe(labelOf(first.cells))} looks like a total or a footer. Set \`footer\``;
    throw inputError('syntax', problem, {
      line: first.line,
      choices: [
        { label: 'Leave it out', options: { footer: 'skip' } },
        { label: 'It is data', options: { footer: 'keep', ...fill } },
      ],
    });
  }

  /** Whether a row's only cell is words that follow a footer, or rows that are all well filled. */
  #isRemark(cells: readonly string[], label: string): boolean {
    const standsOut = this.#passed - this.#lastThin[cells.length > 1 ? 2 : 1]! >= REACH;
    return (standsOut || (this.#held.length > 0 && this.#needed > 1)) && !isValue(label);
  }

  #pass(cells: string[], line: number, filled: number): void {
    const passed = ++this.#passed;
    if (filled === 1) this.#lastThin[1] = passed;
    if (filled === 1 || filled === 2) this.#lastThin[2] = passed;
    this.#above = cells;
    this.#take(cells, line);
  }
}
