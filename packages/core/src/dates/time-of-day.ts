import { NO_SUCH_TIME, type Written } from './written.js';

const CLOCK =
  /^(?:T|:|,?\s+(?:at\s+)?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?=\s*[ap]\.?m))(?:\s*([ap])\.?m\.?)?/i;
const COMPACT_CLOCK = /^T(\d\d)(?:(\d\d)(?:(\d\d)(?:[.,](\d+))?)?)?/i;
// The zone's name may follow, as mail, JavaScript and Go write it.
const OFFSET =
  /^\s*(?:Z|UTC?|GMT|(?:UTC|GMT)?([+-])(\d\d|(?<=[CT].)\d)(?::?(\d\d)(?::(\d\d))?)?(?:\s[a-z]{3,5})?)(?:\s\([^()]*\))?$/i;

/**
 * Reads what follows a day: nothing, or a time and perhaps an offset. Gives the text of the offset,
 * `''` if there is none, or `undefined` for other text. So do all the readers of whole dates.
 */
export function readTime(text: string, into: Written): string | undefined {
  if (text === '') return '';
  const clock = CLOCK.exec(text) ?? COMPACT_CLOCK.exec(text);
  if (!clock) return undefined;
  const [whole, hours, minutes = 0, seconds = 0, fraction, half] = clock;
  const hour = +hours!;
  const afternoon = half === 'p' || half === 'P' ? 12 : 0;
  into.setTime(half ? (hour % 12) + afternoon : hour, +minutes, +seconds);
  if (half && hour > 12) into.second = NO_SUCH_TIME;
  if (fraction) into.nanosecond = +fraction.slice(0, 9).padEnd(9, '0');

  const rest = text.slice(whole.length);
  return rest === '' || readOffset(rest, into) ? rest : undefined;
}

/** Reads text that is an offset and no more. */
export function readOffset(text: string, into: Written): boolean {
  const offset = OFFSET.exec(text);
  if (!offset) return false;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = offset;
  into.setOffset(sign === '-', +hours, +minutes, +seconds);
  return true;
}
