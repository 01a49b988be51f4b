import { readTime } from './time-of-day.js';
import { LONGEST_DATE, type Written } from './written.js';

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
// `2024.1` is not among them: it may be October, saved as a number.
const YEAR_AND_MONTH = /^(\d{4})(?:[-/]|\.(?=\d\d))(\d\d?)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?=T)/;

/** Reads a date in digits whose year comes first, as {@link readTime} does. The day may not exist. */
export function readYearFirst(text: string, into: Written): string | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  let match = YEAR_FIRST.exec(text);
  if (match) into.setDay(+match[1]!, +match[3]!, +match[4]!);
  else {
    match = YEAR_AND_MONTH.exec(text) ?? COMPACT.exec(text);
    if (!match) return undefined;
    into.setDay(+match[1]!, +match[2]!, +(match[3] ?? 1));
  }
  return readTime(text.slice(match[0].length), into);
}
