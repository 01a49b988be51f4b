import { describe, getOwn } from '@mangler/core/internal';
import type { NoteCode, Notes } from '../notes.js';
import { spellAmount } from './amounts.js';
import { booleanOf, isMissing } from './cell-kinds.js';
import type { DecimalMarks } from './decimal-marks.js';
import { isExact, NO_MARK, plainNumber, spellNumber, type DecimalMark } from './numbers.js';
import { objectionToNumbers } from './objection.js';
import type { ColumnType, CsvOptions } from './options.js';
import { isFilled, type Row } from './rows.js';
import { isAmount, surveyColumn, type Survey } from './survey.js';
import { cellAt, typeOption, type Cell } from './wording.js';

/** What the columns of one file share. */
export interface Table {
  readonly settings: CsvOptions;
  readonly notes: Notes;
  readonly marks: DecimalMarks;
  /** Whether spaces around cells are layout, as they are around the header's. */
  readonly trims: boolean;
}

/** Turns the cells of one column into values of one type. */
export class Column {
  readonly name: string;
  /** Its position in a row. */
  readonly index: number;
  /** The sum of its numbers so far, and how many of them were not 0. */
  sum = 0;
  terms = 0;
  readonly #table: Table;
  /** The type that an option gives it. */
  readonly #given: ColumnType | undefined;
  readonly #spell: (text: string, mark: DecimalMark) => string | undefined;
  readonly #trims: boolean;
  /** Not known until there is a value. */
  #type: ColumnType | undefined;
  #mark: DecimalMark | undefined;
  /** Whether an option or one of its own cells gave the mark. */
  #isMarkSure = false;
  #markCode = NO_MARK;
  /** Whether `1.200` needs care, though `1.2` is read with a point. */
  #doubtsPoint = false;
  /** A mark of nothing that was read as text, since there was no value yet. */
  #earlyMark: Cell | undefined;
  /** The notes that it has given, so that their messages are not made for each row. */
  readonly #noted = new Set<string>();

  constructor(name: string, index: number, table: Table) {
    const { types = {}, numbers } = table.settings;
    this.name = name;
    this.index = index;
    this.#table = table;
    this.#given = getOwn(types, name) as ColumnType | undefined;
    this.#type = this.#given ?? (numbers === 'text' ? 'text' : undefined);
    this.#spell = this.#given ? spellAmount : spellNumber;
    this.#trims = table.trims && numbers !== 'text';
    if (numbers && numbers !== 'text') this.#setMark(numbers, true);
  }

  /** Looks at its cells, unless an option leaves nothing to find out. */
  survey(rows: readonly Row[]): Survey | undefined {
    if (this.#type && this.#type !== 'number') return undefined;
    const survey = surveyColumn(rows, this.index, this.#given === 'number');
    this.#table.marks.learn(survey);
    return survey;
  }

  /** Chooses its type, once every column has been surveyed. */
  settle(survey: Survey | undefined): void {
    if (!survey || survey.values === 0) return;
    this.#type ??= this.#chooseType(survey);
    const { padded, respelled, only, twoWays } = survey;
    if (this.#type === 'text' && padded && !this.#trims) {
      this.#note(
        'kept-as-text',
        'spaces',
        padded,
        () => `keeps the spaces around ${cellAt(padded)}. ${this.#ifText()}`,
      );
    }
    if (this.#type !== 'number') return;
    if (respelled && !this.#given) {
      this.#note(
        'numbers',
        'respelled',
        respelled,
        () =>
          `has ${cellAt(respelled)}, the same number as a cell above that is spelled otherwise. If they are codes, set ${typeOption(this.name, 'text')}`,
      );
    }
    if (this.#isMarkSure) return;
    const isCommaFirst = (only.comma?.line ?? Infinity) < (only.point?.line ?? Infinity);
    if (isCommaFirst) this.#assume('comma', only.comma!, true);
    else if (only.point) this.#setMark('point', this.#table.marks.provesPoint(survey));
    if (twoWays) this.#markOfTwoWays(twoWays);
  }

  /** The value of a cell, or `undefined` if it does not fit the type that an option gave. */
  read(cell: string, line: number): unknown {
    if (this.#type === 'number') {
      const value = plainNumber(cell, this.#markCode);
      const isInDoubt = this.#doubtsPoint && cell.at(-4) === '.';
      if (!Number.isNaN(value) && !isInDoubt) return this.#tally(value);
    }
    if (!isFilled(cell)) return null;
    if (this.#type === 'text') return this.#trims ? cell.trim() : cell;
    return this.#readWithCare(cell, line);
  }

  /** Why `read` gave `undefined`. */
  misfit(cell: string): string {
    const text = cell.trim();
    const cause = this.#type === 'number' ? this.#whyMisfit(text) : 'is neither true nor false';
    return `${describe(text)} in ${describe(this.name)} ${cause}, so it does not fit ${typeOption(this.name, this.#type!)}`;
  }

  #tally(value: number): number {
    this.sum += value;
    if (value !== 0) this.terms++;
    return value;
  }

  #readWithCare(written: string, line: number): unknown {
    const cell = { text: written.trim(), line };
    const asText = this.#trims ? cell.text : written;
    if (isMissing(cell.text)) {
      if (!this.#type) {
        this.#earlyMark ??= cell;
        return asText;
      }
      if (!this.#given) {
        this.#note(
          'numbers',
          'missing',
          cell,
          () =>
            `has ${cellAt(cell)}, and that and the like are null. Set ${typeOption(this.name, this.#type!)} if that is right`,
        );
      }
      return null;
    }
    if (!this.#type) {
      this.settle(this.survey([this.#rowOf(cell)]));
      if (this.#earlyMark && this.#type !== 'text') this.#noteMisfit(this.#earlyMark);
      return this.read(written, line);
    }
    const value = this.#type === 'boolean' ? booleanOf(cell.text) : this.#readNumber(cell);
    if (value !== undefined || this.#given) return value;
    this.#noteMisfit(cell);
    return asText;
  }

  #noteMisfit(cell: Cell): void {
    this.#note(
      'kept-as-text',
      'late',
      cell,
      () =>
        `holds ${this.#type}s, but ${cellAt(cell)} does not fit and is kept as text. Raise \`sample\`, or set ${typeOption(this.name, 'text')}`,
    );
  }

  #readNumber(cell: Cell): number | undefined {
    if (!this.#isMarkSure && !this.#learnMark(cell)) return undefined;
    const spelling = this.#spell(cell.text, this.#mark ?? 'point');
    return spelling !== undefined && isExact(spelling) ? this.#tally(Number(spelling)) : undefined;
  }

  /** Returns whether the cell agrees with what is known of the mark. */
  #learnMark(cell: Cell): boolean {
    const [point, comma] = [this.#spell(cell.text, 'point'), this.#spell(cell.text, 'comma')];
    if (point === comma) return true;
    if (point !== undefined && comma !== undefined) return this.#markOfTwoWays(cell) === this.#mark;
    const mark = point === undefined ? 'comma' : 'point';
    if (this.#mark && this.#mark !== mark) return false;
    const survey = this.survey([this.#rowOf(cell)])!;
    if (survey.addresses > 0) return false;
    if (!this.#given && this.#table.marks.contradicts(mark, survey)) return false;
    if (mark === 'comma') this.#assume(mark, cell, true);
    else this.#setMark(mark, this.#table.marks.provesPoint(survey));
    return true;
  }

  #markOfTwoWays(cell: Cell): DecimalMark {
    const { marks } = this.#table;
    const valueWith = (mark: DecimalMark): number => Number(this.#spell(cell.text, mark));
    const isSure = this.#isMarkSure;
    const mark = isSure
      ? this.#mark!
      : marks.settle(this.name, cell, valueWith('point'), valueWith('comma'));
    if (mark !== (this.#mark ?? mark)) return mark;
    const isPlain = mark === 'point' && !cell.text.includes(',') && (isSure || marks.isPointPlain);
    if (isPlain) this.#setMark(mark, isSure);
    else this.#assume(mark, cell, isSure);
    return mark;
  }

  #setMark(mark: DecimalMark, isSure: boolean): void {
    this.#mark = mark;
    this.#isMarkSure = isSure;
    this.#doubtsPoint = mark === 'point' && !isSure && !this.#table.marks.isPointPlain;
    this.#markCode = (mark === 'point' ? '.' : ',').charCodeAt(0);
  }

  #assume(mark: DecimalMark, cell: Cell, isSure: boolean): void {
    this.#setMark(mark, isSure);
    this.#note(
      'numbers',
      'mark',
      cell,
      () =>
        `is read with a decimal ${mark}, so ${cellAt(cell)} is ${Number(this.#spell(cell.text, mark))}. Set \`numbers: "${mark}"\` if that is right`,
    );
  }

  #chooseType(survey: Survey): ColumnType {
    const { values, booleans, addresses, amounts, word } = survey;
    if (booleans === values) return 'boolean';
    if (addresses === values) return 'text';
    const [cell, cause] = objectionToNumbers(survey, this.#mark, this.#table.marks) ?? [];
    if (!cell) return 'number';
    this.#noteMisreading(survey, cell, cause!);
    // A column of words or months needs no excuse. One that is mostly numbers does.
    if (amounts * 2 >= values && !/^0\d\.(?:19|20)\d\d$/.test(cell.text)) {
      const or =
        word && isAmount(word.text)
          ? `, or ${typeOption(this.name, 'number')} to read numbers`
          : '';
      this.#note(
        'kept-as-text',
        'sample',
        cell,
        () => `stays text: ${cellAt(cell)} ${cause}. ${this.#ifText()}${or}`,
      );
    }
    return 'text';
  }

  /** A formula reads text with a decimal point, whatever the file's mark is. */
  #noteMisreading({ pointed, only, amounts, values }: Survey, cell: Cell, cause: string): void {
    const isPoint = this.#mark
      ? this.#mark === 'point'
      : !only.comma && (only.point !== undefined || this.#table.marks.isPointPlain);
    if (!pointed || isPoint || amounts * 2 < values) return;
    const [point, comma] = (['point', 'comma'] as const).map((mark) =>
      Number(spellNumber(pointed.text, mark)),
    );
    this.#note(
      'kept-as-text',
      'sample',
      cell,
      () =>
        `stays text: ${cellAt(cell)} ${cause}. A formula will read ${cellAt(pointed)} as ${point}, though with a decimal comma it is ${comma}. To read numbers, set \`numbers: "comma"\` and ${typeOption(this.name, 'number')}, with \`badLines: "skip"\` to leave out the rows that do not fit`,
    );
  }

  #whyMisfit(text: string): string {
    const spelling = this.#spell(text, this.#mark ?? 'point');
    if (spelling !== undefined && !isExact(spelling)) return 'would lose digits as a number';
    return this.#mark && isAmount(text)
      ? `is no number with a decimal ${this.#mark}`
      : 'is no number';
  }

  #rowOf({ text, line }: Cell): Row {
    const cells: string[] = [];
    cells[this.index] = text;
    return { cells, line };
  }

  #ifText(): string {
    return `Set ${typeOption(this.name, 'text')} if that is right`;
  }

  #note(code: NoteCode, kind: string, { line }: Cell, tell: () => string): void {
    if (this.#noted.has(kind)) return;
    this.#noted.add(kind);
    const message = `The column ${describe(this.name)} ${tell()}`;
    this.#table.notes.add(code, message, { line, key: `${kind} ${this.index}` });
  }
}
