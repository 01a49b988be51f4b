/** Up to here, a double has all the digits of a decimal. */
const EXACT = 1e15;
/** The largest power of ten that a double holds exactly. */
const MOST_SCALE = 22;

function signedOf(bytes: Uint8Array): bigint {
  const unsigned = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(bytes.length * 8, unsigned);
}

/** A decimal from its digits as they are stored: a number, or text where digits would be lost. */
export function decimalOf(stored: number | bigint | Uint8Array, scale: number): number | string {
  const whole = typeof stored === 'object' ? signedOf(stored) : stored;
  const near = Number(whole);
  if (Math.abs(near) < EXACT && scale <= MOST_SCALE) return near / 10 ** scale;
  const digits = String(whole)
    .replace('-', '')
    .padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, '');
  const text = `${near < 0 ? '-' : ''}${digits.slice(0, point)}${fraction && '.'}${fraction}`;
  const isShort = digits.replace(/^0+|0+$/g, '').length <= 15;
  return isShort || String(Number(text)) === text ? Number(text) : text;
}
