import { quoted } from '../wording.js';
import { isMissing, spellNumber, type DecimalMark } from './csv-number.js';
import type { Cell, Survey } from './csv-survey.js';
import { ReadError, type ReadOptions } from './reading.js';

/** Turns a cell that is not empty into its value. */
export type Convert = (cell: string) => unknown;

/** What is known of the whole file when a column's type is chosen. */
export interface Context {
  readonly numbers: ReadOptions['numbers'];
  readonly separator: string;
  /** The decimal marks that some column can only be read with. */
  readonly marks: ReadonlySet<DecimalMark>;
  /** Whether spaces around cells are layout, as they are around the header's. */
  readonly trims: boolean;
  readonly notes: string[];
}

function at({ text, line }: Cell): string {
  return `${quoted(text)} on line ${line}`;
}

/** The one decimal mark that a column of numbers can be read with, if it is only one. */
export function provenMark({ against }: Survey): DecimalMark | undefined {
  if (!against.point === !against.comma) return undefined;
  return against.point ? 'comma' : 'point';
}

function settleMark(name: string, cell: Cell, { marks, separator, notes }: Context): DecimalMark {
  // Between commas, 1.234 is a decimal in every locale, unless the file shows otherwise.
  if (separator === ',' && !cell.text.includes(',') && !marks.has('comma')) return 'point';
  const [point, comma] = [spellNumber(cell.text, 'point'), spellNumber(cell.text, 'comma')];
  const [mark] = marks;
  if (mark && marks.size === 1) {
    const value = Number(mark === 'point' ? point : comma);
    notes.push(`In ${name}, ${at(cell)} is ${value}, since other columns have a decimal ${mark}.`);
    return mark;
  }
  const label = (value: number): string =>
    `It is ${value}${Math.abs(value) < 1000 ? ', with decimals' : ''}`;
  throw new ReadError(
    `${quoted(cell.text)} in ${name} could be ${Number(point)} or ${Number(comma)}.`,
    cell.line,
    [
      { label: label(Number(point)), options: { numbers: 'point' } },
      { label: label(Number(comma)), options: { numbers: 'comma' } },
      { label: 'Keep every cell as text', options: { numbers: 'text' } },
    ],
  );
}

/** The decimal mark of a column of numbers, or `undefined` for a column that must stay text. */
function chooseMark(name: string, survey: Survey, context: Context): DecimalMark | undefined {
  const { numbers, notes, marks } = context;
  const { against, word, inexact, twoWays } = survey;
  const stayText = (reason: string): undefined => {
    // A column of words needs no excuse. One that is mostly numbers does.
    if (survey.amounts * 2 >= survey.values) notes.push(`${name} stays text: ${reason}.`);
    return undefined;
  };
  if (word) {
    const fault = /^0\d+$/.test(word.text) ? 'has a leading zero' : 'is not a plain number';
    return stayText(`${at(word)} ${fault}`);
  }
  if (inexact) return stayText(`as a number, ${at(inexact)} would lose digits`);
  if (numbers === 'point' || numbers === 'comma') {
    const misfit = against[numbers];
    return misfit ? stayText(`${at(misfit)} is no number with a decimal ${numbers}`) : numbers;
  }
  if (against.point && against.comma) {
    return stayText(`${at(against.point)} and ${at(against.comma)} have different decimal marks`);
  }
  if (against.point) {
    if (marks.has('point')) {
      return stayText(`${at(against.point)} has a comma where other columns have a decimal point`);
    }
    notes.push(`${name} is read with a decimal comma, as in ${at(against.point)}.`);
  }
  return provenMark(survey) ?? (twoWays ? settleMark(name, twoWays, context) : 'point');
}

/**
 * Chooses one type for a whole column: numbers, booleans or text.
 *
 * @throws ReadError when its numbers can be read in two ways.
 */
export function chooseType(column: string, survey: Survey, context: Context): Convert {
  const { notes, numbers, trims } = context;
  const name = quoted(column);
  if (numbers === 'text') return (cell) => cell;
  const isBoolean = survey.values > 0 && survey.booleans === survey.values;
  const mark = survey.values > 0 && !isBoolean ? chooseMark(name, survey, context) : undefined;
  if (!mark && !isBoolean) {
    if (trims) return (cell) => cell.trim();
    if (survey.padded) notes.push(`${name} keeps the spaces around ${at(survey.padded)}.`);
    return (cell) => cell;
  }
  if (survey.respelled) {
    const twin = `${at(survey.respelled)} is the same number as a cell above that is spelled otherwise`;
    notes.push(`In ${name}, ${twin}. If they are codes, keep numbers as text in the options.`);
  }
  if (survey.missing) notes.push(`In ${name}, ${at(survey.missing)} and the like are null.`);
  return (cell) => {
    const text = cell.trim();
    if (isMissing(text)) return null;
    return mark ? Number(spellNumber(text, mark)) : text.toLowerCase() === 'true';
  };
}
