import type { Written } from './written.js';

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;

/** So far below zero that a sum of fields is negative if one of them is no number. */
const NOT_DIGITS = -1_000_000;

/**
 * Reads the commonest dates by character: `2024-03-01`, `2024/03/01 09:30`, and ISO 8601 with
 * seconds, a fraction and an offset. `false` leaves the text to `readFreeForm`, which reads these too.
 */
export function scanFixed(text: string, into: Written): boolean {
  const { length } = text;
  if (length !== 10 && length < 16) return false;
  const separator = text.charCodeAt(4);
  if (separator < MINUS || separator > SLASH || text.charCodeAt(7) !== separator) return false;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if ((year | month | day) < 0) return false;
  into.setDay(year, month, day);
  if (length === 10) return true;

  const gap = text.charCodeAt(10);
  if ((gap !== LETTER_T && gap !== SPACE) || text.charCodeAt(13) !== COLON) return false;
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const hasSeconds = length >= 19 && text.charCodeAt(16) === COLON;
  const second = hasSeconds ? twoDigits(text, 17) : 0;
  if ((hour | minute | second) < 0) return false;
  into.setTime(hour, minute, second);

  let at = hasSeconds ? 19 : 16;
  if (hasSeconds && length > 20 && text.charCodeAt(19) === DOT) {
    let nanosecond = 0;
    for (let unit = 100_000_000; ++at < length && unit > 0; unit = (unit / 10) | 0) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >>> 0 > 9) break;
      nanosecond += digit * unit;
    }
    if (at === 20) return false;
    into.nanosecond = nanosecond;
  }
  return at === length || scanOffset(text, at, into);
}

function scanOffset(text: string, at: number, into: Written): boolean {
  let sign = text.charCodeAt(at);
  if (sign === SPACE && at + 1 < text.length) sign = text.charCodeAt(++at);
  const left = text.length - at;
  if (left === 1 ? sign === LETTER_Z : left === 3 && text.endsWith('UTC')) {
    into.setOffset(false, 0, 0, 0);
    return true;
  }
  if (sign !== PLUS && sign !== MINUS) return false;
  if (left !== 3 && left !== 5 && (left !== 6 || text.charCodeAt(at + 3) !== COLON)) return false;
  const hours = twoDigits(text, at + 1);
  const minutes = left === 3 ? 0 : twoDigits(text, text.length - 2);
  if ((hours | minutes) < 0) return false;
  into.setOffset(sign === MINUS, hours, minutes, 0);
  return true;
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? NOT_DIGITS : tens * 10 + ones;
}
