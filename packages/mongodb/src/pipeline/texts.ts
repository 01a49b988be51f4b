// A report compares text by what it spells, and the server by its bytes. These say where the two agree.
import { Order } from '@mangler/aggregate/internal';
import { isMissing, parseDecimal } from '@mangler/core/internal';

/** What a text spells. A `'date'` is any but an ISO day or month, and a `'code'` an amount or a time. */
export type Form = 'blank' | 'word' | 'number' | 'day' | 'month' | 'date' | 'code';

const YEAR = '(?:1[89]|2[01])[0-9]{2}';
const MONTH = `${YEAR}-(?:0[1-9]|1[0-2])`;
const LEAP_YEAR = '(?:(?:1[89]|2[01])(?:0[48]|[2468][048]|[13579][26])|2000)';
/** Only a day that there is: any other is a word. */
const DAY = `(?:${[
  `${MONTH}-(?:0[1-9]|1[0-9]|2[0-8])`,
  `${YEAR}-(?:(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`,
  `${LEAP_YEAR}-02-29`,
].join('|')})`;

/** What `trim` takes away. */
const SPACES =
  '[\\t-\\r \\x{a0}\\x{1680}\\x{2000}-\\x{200a}\\x{2028}\\x{2029}\\x{202f}\\x{205f}\\x{3000}\\x{feff}]*';

/** The server's regular expressions. Texts of one of the first three forms are in order by their bytes. */
export const PATTERNS: Readonly<
  Record<'word' | 'day' | 'month' | 'blank' | 'falsehood' | 'noDay' | 'respelled', string>
> = {
  // After every day, and with nothing that has another place among code units than among bytes.
  word: '^(?=[A-Za-z\\x{c0}-\\x{d7ff}])[^0-9\\x{e000}-\\x{10ffff}]*\\z',
  day: `^${DAY}\\z`,
  month: `^${MONTH}\\z`,
  blank: `^${SPACES}\\z`,
  // All that a condition refuses, such as "false", "no" and "0.00", and a little more.
  falsehood: '(?i)^\\W*(?:false|no)\\W*\\z|^[^1-9]*0[^1-9]*(?:\\z|e)|e-0*[0-9]{3}',
  // What does not start with an ISO day, alone or before a time.
  noDay: `^(?!${DAY}(?:\\z|[T ][0-9]{2}:[0-9]{2}))`,
  // What may be a number, but not as a whole one prints.
  respelled: '^(?![1-9][0-9]*\\z)[^0-9]*[0-9]',
};

export function formOf(text: string): Form {
  if (isMissing(text)) return 'blank';
  if (!Number.isNaN(parseDecimal(text))) return 'number';
  if (new RegExp(`^${DAY}$`).test(text)) return 'day';
  if (new RegExp(`^${MONTH}$`).test(text)) return 'month';
  const key = new Order().keyOf(text);
  if ((key.readings?.[0] ?? key).kind === 'moment') return 'date';
  return key.kind === 'text' && !key.readings ? 'word' : 'code';
}

/** The ISO days between which lies all that may be the same moment as a date, whatever the offsets. */
export function daysAround(date: string): { $gte: string; $lte: string } | undefined {
  const [day] = new RegExp(`^${DAY}`).exec(date) ?? [];
  const after = (days: number): string =>
    new Date(Date.parse(day!) + days * 86_400_000).toISOString().slice(0, 10);
  return day ? { $gte: after(-3), $lte: after(4) } : undefined;
}
