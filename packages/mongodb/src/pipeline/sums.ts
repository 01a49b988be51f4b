// A report keeps a sum in two floats, and so in effect exactly. The server's sum of doubles may be off
// in its last bit, so it adds them as decimals of 34 digits, from which those two floats are found.
import type { SumElsewhere } from '@mangler/aggregate/internal';
import { Decimal128, type Document } from 'mongodb';

/** The bits of a sum that 34 digits are sure of, counted from the sum of the magnitudes. */
const SURE_BITS = 96;

/** `$toDecimal` and `$add` would round the double to 15 digits. */
export function inFull(number: unknown): Document {
  return { $sum: [number, new Decimal128('0')] };
}

/** Whether this server rounds there too. */
export function losesDigits(): Document {
  return { $ne: [inFull(0.1), new Decimal128('0.1000000000000000055511151231257827')] };
}

/** What the server has added up. It gives nothing for numbers so small that floats lose bits. */
export function readSum(
  total: string,
  magnitudes: number,
  count: number,
): SumElsewhere | undefined {
  if (magnitudes === 0) return { sum: 0, rest: 0, magnitudes, count };
  if (!(magnitudes > 1e-250)) return undefined;
  const [, minus, whole, fraction = '', exponent = 0] = /^(-?)(\d+)(?:\.(\d+))?(?:E(.+))?$/.exec(
    total,
  )!;
  const tens = Number(exponent) - fraction.length;
  const shift = SURE_BITS - Math.ceil(Math.log2(magnitudes));
  const above = (BigInt(whole! + fraction) * 10n ** BigInt(Math.max(tens, 0))) << BigInt(shift);
  const below = 10n ** BigInt(Math.max(-tens, 0));
  // Rounding to those bits restores a sum that lies just halfway between two floats, as many do.
  const units = ((2n * above + below) / (2n * below)) * (minus ? -1n : 1n);
  const scale = Number(1n << BigInt(shift));
  const rest = units - BigInt(Number(units));
  return { sum: Number(units) / scale, rest: Number(rest) / scale, magnitudes, count };
}
