import { describe } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { DecimalMark } from './numbers.js';
import { ownMark, type Survey } from './survey.js';
import type { Cell } from './wording.js';

/** What the columns of a file have shown of its decimal mark. */
export class DecimalMarks {
  readonly #separator: string;
  readonly #proven = new Set<DecimalMark>();
  /** Whether a column has points that may also be those of item numbers or months. */
  #hasHint = false;

  constructor(separator: string) {
    this.#separator = separator;
  }

  learn(survey: Survey): void {
    const mark = ownMark(survey);
    if (!mark || survey.word || survey.addresses === survey.values) return;
    if (mark === 'comma' || survey.isPointSure) this.#proven.add(mark);
    else this.#hasHint = true;
  }

  /** Whether a column that needs `mark` is at odds with the rest of the file. */
  contradicts(mark: DecimalMark, { isPointSure }: Survey): boolean {
    if (mark === 'comma') return this.#proven.has('point');
    return !isPointSure && this.#proven.has('comma') && !this.#proven.has('point');
  }

  /** Whether a column's own points settle its mark. Between semicolons, those of `1.1` do not. */
  provesPoint({ isPointSure }: Survey): boolean {
    return isPointSure || this.#separator !== ';';
  }

  /** Whether a decimal point is too likely to be worth a note. */
  get isPointPlain(): boolean {
    return this.#separator === ',' || this.#proven.has('point');
  }

  /**
   * The mark for a cell that is one number with a point and another with a comma.
   *
   * @throws ManglerError if nothing in the file tells.
   */
  settle(column: string, { text, line }: Cell, point: number, comma: number): DecimalMark {
    const [proven, other] = this.#proven;
    if (proven && !other) return proven;
    if (!proven) {
      // Between commas, 1.234 is a decimal in every locale.
      if (this.#separator === ',' && !text.includes(',')) return 'point';
      // Semicolons are themselves a hint, of a decimal comma.
      if (this.#hasHint && this.#separator !== ';') return 'point';
    }
    const label = (value: number, than: number): string =>
      `It is ${value}${Math.abs(value) < Math.abs(than) ? ', with decimals' : ''}`;
    const problem = `${describe(text)} in ${describe(column)} could be ${point} or ${comma}. Set \`numbers\``;
    throw inputError('syntax', problem, {
      line,
      choices: [
        { label: label(point, comma), options: { numbers: 'point' } },
        { label: label(comma, point), options: { numbers: 'comma' } },
        { label: 'Keep every cell as text', options: { numbers: 'text' } },
      ],
    });
  }
}
