import type { Meter } from '../walk/meter.js';

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const WHOLE = /^\s*([+-]?\d+)(\.0*)?\s*$/;

/** The number that a string spells in decimal, or `NaN`. `''`, `'0x10'` and `'Infinity'` spell none. */
export function parseDecimal(text: string): number {
  // Most text that is no number starts with a letter.
  return text.charCodeAt(0) >> 6 !== 1 && DECIMAL.test(text) ? +text : NaN;
}

/**
 * As {@link parseDecimal}, but digits that spell no safe integer give a BigInt. Long ids often come
 * as text, and as numbers would lose the digits that tell them apart. `meter` pays first.
 */
export function parseExact(text: string, meter?: Meter): number | bigint {
  const number = parseDecimal(text);
  const whole = Math.abs(number) >= 2 ** 53 && WHOLE.exec(text);
  if (!whole) return number;
  // The time for each digit grows with their number.
  meter?.charge(text.length * Math.ceil(Math.log10(text.length) - 1));
  return BigInt(whole[1]!);
}

/** The digits of a written number from its first to its last that is not zero: `'105'` of `-0.01050e3`. */
export function significantDigits(spelling: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(spelling.replace(/e.*|\D/gi, ''))?.[0] ?? '';
}
