const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** The number that a string spells in decimal, or `NaN`. `''`, `'0x10'` and `'Infinity'` spell none. */
export function parseDecimal(text: string): number {
  return DECIMAL.test(text) ? +text : NaN;
}
