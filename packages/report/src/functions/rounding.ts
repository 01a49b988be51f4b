import { Fault } from '@mangler/expr/internal';

/** The digits of a number that can be trusted. Those after them are the noise of binary arithmetic. */
const DIGITS = 15;

/** A little more than the share of a number that its untrusted digits can be. */
const NOISE = 1e-14;

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];

/**
 * Rounds as the first 15 significant digits would be rounded, halves away from zero. A whole number
 * keeps all its digits, unless `places` is negative.
 */
export function round(x: number, places: number): number {
  if (!Number.isInteger(places)) {
    throw Fault.wrongKind(
      'round',
      'a whole number of decimal places, as in round($.price, 2)',
      places,
    );
  }
  const size = Math.abs(x);
  const rounded = places >= 0 && Number.isInteger(x) ? size : roundSize(size, places);
  return checkFinite('round', x, x < 0 ? 0 - rounded : rounded);
}

function roundSize(size: number, places: number): number {
  const power = POWERS[Math.abs(places)];
  if (power !== undefined) {
    const scaled = places < 0 ? size / power : size * power;
    const whole = Math.round(scaled);
    // Only near a half do the decimal digits have to be looked at.
    if (0.5 - Math.abs(scaled - whole) > scaled * NOISE) {
      return places < 0 ? whole * power : whole / power;
    }
  }
  const [mantissa, exponent] = size.toExponential(DIGITS - 1).split('e') as [string, string];
  const digits = mantissa.replace('.', '');
  const kept = +exponent + 1 + places;
  if (kept >= DIGITS) return withoutNoise(size);
  if (kept < 0) return 0;
  return Number(`${+digits.slice(0, kept) + (digits[kept]! >= '5' ? 1 : 0)}e${-places}`);
}

/** The greatest multiple of `width` that is not above `x`, as decimal arithmetic would find it. */
export function bin(x: number, width: number): number {
  if (!(width > 0)) throw Fault.wrongKind('bin', 'a width above 0, as in bin($.age, 10)', width);
  if (Number.isSafeInteger(x) && Number.isInteger(width)) {
    const rest = x % width;
    return x - rest - (rest < 0 ? width : 0);
  }
  const widths = x / width;
  // Such a bin is narrower than the number's last digit.
  if (Math.abs(widths) > Number.MAX_SAFE_INTEGER) return x;
  let count = Math.round(widths);
  if (Math.abs(widths - count) > Math.abs(widths) * NOISE) count = Math.floor(widths);
  else {
    const edge = multiple(count, width);
    if (x < edge && withoutNoise(x) < edge) count--;
  }
  return checkFinite('bin', x, multiple(count, width));
}

function multiple(count: number, width: number): number {
  if (count === 0) return 0;
  for (const power of POWERS) {
    const units = Math.round(width * power);
    if (units / power === width && Number.isSafeInteger(count * units)) {
      return (count * units) / power;
    }
  }
  return withoutNoise(count * width);
}

function withoutNoise(x: number): number {
  return Number(x.toPrecision(DIGITS));
}

function checkFinite(name: string, x: number, result: number): number {
  if (Number.isFinite(result)) return result;
  throw new Fault('argument', `${name} of ${x} is too large to be a number`);
}
