import { isArray } from '@mangler/core';
import {
  describe,
  fullYear,
  LONGEST_DATE,
  readOffset,
  readTime,
  type Written,
} from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';

const UNITS = ['seconds', 'milliseconds', 'microseconds', 'spreadsheet'] as const;
/** The letters of a year, month, day, hour, minute and second. */
const FIELDS = 'YMDHms';
const WORD = /[\p{L}\p{M}]*/uy;
const MOST_IN_LIST = 20;
/** The days from 1954 to 2064 in a spreadsheet. */
const SERIAL = /^[2-5]\d{4}(?:\.\d+)?$/;
const LEGEND =
  'YYYY or YY is the year, MM the month, MMM its name, DD the day, HH the hour, mm the minute and ss the second';

/** What a number counts. */
export type Unit = (typeof UNITS)[number];

interface Slot {
  /** The text that stands before its digits. */
  readonly before: string;
  readonly name: string;
  /** Its place in `FIELDS`. */
  readonly field: number;
  readonly fewest: number;
  readonly most: number;
}

/** A pattern such as `DD.MM.YYYY`, ready to read text. */
export class Layout {
  private readonly slots: Slot[] = [];
  private readonly after: string;
  private readonly hasTime: boolean;
  private readonly values = [0, 1, 1, 0, 0, 0];

  constructor(readonly text: string) {
    // Text and fields in turn, with text at both ends.
    const pieces = text.trim().split(/(YYYY|YY|M{2,4}|DD|HH|mm|ss)/);
    const last = pieces.length - 1;
    const names = pieces.filter((_, index) => index % 2 === 1);
    const problem = findProblem(names);
    if (problem) {
      throw new Fault(
        'argument',
        `The date pattern ${describe(text)} ${problem}. ${LEGEND}, as in "DD.MM.YYYY HH:mm". For a number, write one of ${UNITS.map(describe).join(', ')}`,
      );
    }
    for (let at = 1; at < last; at += 2) {
      const before = pieces[at - 1]!;
      const name = pieces[at]!;
      const isApart = !isDigits(pieces, at, -1) && !isDigits(pieces, at, 1);
      const fewest = name[0] !== 'Y' && isApart ? 1 : name.length;
      this.slots.push({ before, name, field: FIELDS.indexOf(name[0]!), fewest, most: name.length });
    }
    this.after = pieces[last]!;
    this.hasTime = names.includes('HH');
  }

  /** Whether the text fits. The day that it names may not exist. */
  read(text: string, into: Written, monthOf: (word: string) => number): boolean {
    if (text.length > LONGEST_DATE) return false;
    const { values, after } = this;
    let at = 0;
    /** Whether a name has just ended, which a dot may shorten. */
    let isAfterName = false;
    const passes = (literal: string): boolean => {
      if (isAfterName && text[at] === '.' && literal[0] !== '.') at++;
      const isThere = text.startsWith(literal, at);
      at += literal.length;
      return isThere;
    };
    for (const { before, name, field, fewest, most } of this.slots) {
      if (!passes(before)) return false;
      const start = at;
      if ((isAfterName = field === 1 && most > 2)) {
        WORD.lastIndex = at;
        const [word] = WORD.exec(text)!;
        at += word.length;
        if ((values[field] = monthOf(word)) === 0) return false;
        continue;
      }
      let value = 0;
      for (const end = Math.min(start + most, text.length); at < end; at++) {
        const digit = text.charCodeAt(at) - 48;
        if (digit < 0 || digit > 9) break;
        value = value * 10 + digit;
      }
      if (at - start < fewest) return false;
      values[field] = name === 'YY' ? fullYear(String(value)) : value;
    }
    if (!passes(after)) return false;
    const rest = text.slice(at);
    into.setDay(values[0]!, values[1]!, values[2]!);
    if (!this.hasTime) return readTime(rest, into) !== undefined;
    into.setTime(values[3]!, values[4]!, values[5]!);
    // Text that ends in `Z` is a moment, also where the pattern spells that out.
    if (after !== '') readOffset(after, into);
    return rest === '';
  }

  /** The digits of a whole number, with the zero that `01032024` lost on becoming one. */
  spell(number: number | bigint): string {
    const digits = String(number);
    return digits.length === this.text.length - 1 && this.slots[0]!.most === 2
      ? `0${digits}`
      : digits;
  }

  /** The fault for a value that does not fit. */
  misfit(value: unknown): Fault {
    const pattern = describe(this.text);
    const isSerial = /^(number|string)$/.test(typeof value) && SERIAL.test(String(value));
    const advice = isSerial
      ? `If it is a day as a spreadsheet counts them, write [${pattern}, "spreadsheet"]`
      : `${LEGEND}; anything else must be there as it is`;
    const problem = `${describe(value)} does not fit the date pattern ${pattern}. ${advice}`;
    return new Fault('argument', problem);
  }
}

/** Whether digits stand directly before or after a field, so that it needs all of its own. */
function isDigits(pieces: readonly string[], at: number, side: 1 | -1): boolean {
  const text = pieces[at + side]!;
  if (text !== '') return /\d/.test(text.at(side > 0 ? 0 : -1)!);
  return !(pieces[at + 2 * side] ?? 'MMM').startsWith('MMM');
}

function findProblem(names: readonly string[]): string | undefined {
  const letters = names.map((name) => name[0]);
  const twice = names.find((name, index) => letters.indexOf(name[0]) < index);
  if (twice) return `has ${twice} twice`;
  if (!letters.includes('Y') || !letters.includes('M')) return 'needs YYYY and MM';
  if (names.includes('mm') && !names.includes('HH')) return 'has mm without HH';
  return names.includes('ss') && !names.includes('mm') ? 'has ss without mm' : undefined;
}

/** The patterns in the second argument of a date function, which is one or a list. */
export function patternsIn(given: unknown): readonly unknown[] {
  if (!isArray(given)) return [given];
  if (given.length > 0 && given.length <= MOST_IN_LIST) return given;
  throw new Fault('argument', `A list of date patterns has from 1 to ${MOST_IN_LIST} of them`);
}

/** Checks one pattern. */
export function compilePattern(pattern: unknown): Layout | Unit {
  if (typeof pattern !== 'string' || pattern.length > LONGEST_DATE) {
    throw Fault.wrongKind('A date', 'a short pattern in quotes, such as "DD.MM.YYYY"', pattern);
  }
  return UNITS.find((unit) => unit === pattern) ?? new Layout(pattern);
}
