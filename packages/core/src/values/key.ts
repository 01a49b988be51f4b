/** No number prints longer: `-0.0000012345678901234567`. */
const LONGEST_NUMBER = 25;

/**
 * The key that a primitive is joined and grouped by. A number, a BigInt and the text that they print
 * as have one: `7`, `7n` and `'7'`, but not `'007'` or `'7.0'`. Any other value is its own key.
 */
export function canonicalKey(value: unknown): unknown {
  const text = typeof value === 'bigint' ? String(value) : value;
  // A number starts with a digit or a minus, and most text with a letter.
  if (typeof text !== 'string' || text.length > LONGEST_NUMBER || text.charCodeAt(0) > 57) {
    return text;
  }
  const number = +text;
  return Number.isFinite(number) && String(number) === text ? number : text;
}

/**
 * A canonical key without the zeros that pad its digits, so `7` for `'007'`. A key that has none is
 * returned as it is. Two keys that differ, and are the same here, miss only by leading zeros.
 */
export function unpaddedKey(key: unknown): unknown {
  const isPadded = typeof key === 'string' && /^0\d+$/.test(key);
  return isPadded ? canonicalKey(key.replace(/^0+(?=\d)/, '')) : key;
}
