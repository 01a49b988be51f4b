const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const WHOLE = /^\s*([+-]?\d+)(\.0*)?\s*$/;

/** The number that a string spells in decimal, or `NaN`. `''`, `'0x10'` and `'Infinity'` spell none. */
export function parseDecimal(text: string): number {
  // Most text that is no number starts with a letter.
  return text.charCodeAt(0) >> 6 !== 1 && DECIMAL.test(text) ? +text : NaN;
}

/**
 * As {@link parseDecimal}, but digits that spell no safe integer give a BigInt. Long ids often come
 * as text, and as numbers would lose the digits that tell them apart.
 */
export function parseExact(text: string): number | bigint {
  const number = parseDecimal(text);
  const whole = Math.abs(number) >= 2 ** 53 && WHOLE.exec(text);
  return whole ? BigInt(whole[1]!) : number;
}

/** The digits of a written number from its first to its last that is not zero: `'105'` of `-0.01050e3`. */
export function significantDigits(spelling: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(spelling.replace(/e.*|\D/gi, ''))?.[0] ?? '';
}
