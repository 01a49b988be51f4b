import { describe, LONGEST_DATE, readOffset, readTime, type Written } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';

const UNITS = ['seconds', 'milliseconds', 'microseconds', 'spreadsheet'] as const;
const FIELDS = ['YYYY', 'MM', 'DD', 'HH', 'mm', 'ss'];
const LEGEND =
  'YYYY is the year, MM the month, DD the day, HH the hour, mm the minute and ss the second';

/** What a number counts. */
export type Unit = (typeof UNITS)[number];

interface Slot {
  /** The text that stands before its digits. */
  readonly before: string;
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
    const pieces = text.trim().split(/(YYYY|MM|DD|HH|mm|ss)/);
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
      const { length } = pieces[at]!;
      const isApart =
        (at === 1 || /\D$/.test(before)) && (at === last - 1 || /^\D/.test(pieces[at + 1]!));
      const fewest = length === 2 && isApart ? 1 : length;
      this.slots.push({ before, field: FIELDS.indexOf(pieces[at]!), fewest, most: length });
    }
    this.after = pieces[last]!;
    this.hasTime = names.includes('HH');
  }

  /** Whether the text fits. The day that it names may not exist. */
  read(text: string, into: Written): boolean {
    if (text.length > LONGEST_DATE) return false;
    const { values, after } = this;
    let at = 0;
    for (const { before, field, fewest, most } of this.slots) {
      if (!text.startsWith(before, at)) return false;
      const start = (at += before.length);
      let value = 0;
      for (const end = Math.min(start + most, text.length); at < end; at++) {
        const digit = text.charCodeAt(at) - 48;
        if (digit < 0 || digit > 9) break;
        value = value * 10 + digit;
      }
      if (at - start < fewest) return false;
      values[field] = value;
    }
    if (!text.startsWith(after, at)) return false;
    const rest = text.slice(at + after.length);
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
    return new Fault(
      'argument',
      `${describe(value)} does not fit the date pattern ${describe(this.text)}. ${LEGEND}; anything else must be there as it is`,
    );
  }
}

function findProblem(names: readonly string[]): string | undefined {
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) return `has ${twice} twice`;
  if (!names.includes('YYYY') || !names.includes('MM')) return 'needs YYYY and MM';
  if (names.includes('mm') && !names.includes('HH')) return 'has mm without HH';
  return names.includes('ss') && !names.includes('mm') ? 'has ss without mm' : undefined;
}

/** Checks the second argument of a date function. */
export function compilePattern(pattern: unknown): Layout | Unit {
  if (typeof pattern !== 'string' || pattern.length > LONGEST_DATE) {
    throw Fault.wrongKind('A date', 'a short pattern in quotes, such as "DD.MM.YYYY"', pattern);
  }
  return UNITS.find((unit) => unit === pattern) ?? new Layout(pattern);
}
