import {
  readNamedDay,
  readYearFirst,
  readYearLast,
  scanFixed,
  splitYearLast,
  wallSeconds,
  Written,
} from '@mangler/core/internal';

/** Which of the two short numbers in `3/5/2024` is the day. */
export type DateOrder = 'day-first' | 'month-first';

const date = /* @__PURE__ */ new Written();

function pad(number: number, digits = 2): string {
  return String(number).padStart(digits, '0');
}

function spellClock(seconds: number): string {
  return `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}`;
}

function spellTime({ second, nanosecond, hasOffset, offset }: Written): string {
  const fraction = nanosecond > 0 ? `.${pad(nanosecond, 9).replace(/(?:000)+$/, '')}` : '';
  const zone = offset === 0 ? 'Z' : (offset < 0 ? '-' : '+') + spellClock(Math.abs(offset));
  return `T${spellClock(second)}:${pad(second % 60)}${fraction}${hasOffset ? zone : ''}`;
}

/** Czech and Slovak dates have a space behind each dot. */
function closeUp(text: string): string {
  return text.replace(/^(\d\d?\.) (\d\d?\.) /, '$1$2');
}

/** What stands between the numbers of a date that ends in a year of four digits. */
export function separatorOfDate(text: string): string | undefined {
  const parts = splitYearLast(closeUp(text));
  return parts?.year.length === 4 ? parts.separator : undefined;
}

/** Whether text is a date that starts with its year. Such a date stays as it is written. */
export function isYearFirst(text: string): boolean {
  return scanFixed(text, date) || (text.length > 7 && readYearFirst(text, date) !== undefined);
}

/** The ISO text of a real date that has an English month, or with `order` a year of four digits last. */
export function isoOf(text: string, order?: DateOrder): string | undefined {
  const offset =
    order && separatorOfDate(text)
      ? readYearLast(closeUp(text), order === 'day-first', date)
      : readNamedDay(text, date);
  if (offset === undefined || Number.isNaN(wallSeconds(date))) return undefined;
  const day = `${pad(date.year, 4)}-${pad(date.month)}-${pad(date.day)}`;
  return date.second > 0 || /:|m\.?$/i.test(text) ? day + spellTime(date) : day;
}
