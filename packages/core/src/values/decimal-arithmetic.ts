// Where the exact result of arithmetic on decimals is a decimal too, these give it. Floats do the
// work from 1e-8 to 1e15, where the powers of ten are exact, and BigInts outside.
import { nearestDecimal, placesFor, POWERS } from './nearest-decimal.js';

type Parts = readonly [digits: bigint, exponent: number];

/** A decimal or a safe whole number, as digits times a power of ten. */
function partsOf(number: number): Parts | undefined {
  const match = /^(-?\d)\.?(\d*)e(.+)/.exec(number.toExponential());
  if (!match || (match[2]!.length > 14 && !Number.isSafeInteger(number))) return undefined;
  return [BigInt(match[1]! + match[2]!), +match[3]! - match[2]!.length];
}

/** Works on the digits of two decimals, brought to one exponent. */
function onDigits(
  a: number,
  b: number,
  operate: (a: bigint, b: bigint) => bigint,
): number | undefined {
  const left = partsOf(a);
  const right = left && partsOf(b);
  if (!right) return undefined;
  const least = Math.min(left[1], right[1]);
  const align = ([digits, exponent]: Parts): bigint => digits * 10n ** BigInt(exponent - least);
  return +`${operate(align(left), align(right))}e${least}`;
}

function areWhole(a: number, b: number): boolean {
  return Number.isSafeInteger(a) && Number.isSafeInteger(b);
}

/** The power of ten that gives the larger of two numbers 15 digits, if a float holds it. */
function scaleFor(a: number, b: number): number | undefined {
  return POWERS[placesFor(Math.max(Math.abs(a), Math.abs(b)))];
}

/** `a + b`, so that 0.1 and 0.2 make 0.3. */
export function addDecimals(a: number, b: number): number {
  if (areWhole(a, b) || a === 0 || b === 0) return a + b;
  const scale = scaleFor(a, b);
  if (!scale) return onDigits(a, b, (left, right) => left + right) ?? a + b;
  const left = Math.round(a * scale);
  const right = Math.round(b * scale);
  return left / scale === a && right / scale === b ? (left + right) / scale : a + b;
}

/** `a - b`, so that 0.3 less 0.1 is 0.2. */
export function subtractDecimals(a: number, b: number): number {
  return addDecimals(a, -b);
}

/** `a % b`, so that 0.3 leaves nothing over 0.1. */
export function remainderOfDecimals(a: number, b: number): number {
  if (areWhole(a, b) || a === 0 || b === 0) return a % b;
  const scale = scaleFor(a, b) ?? NaN;
  const left = Math.round(a * scale);
  const right = Math.round(b * scale);
  if (left / scale === a && right / scale === b) return (left % right) / scale;
  return onDigits(a, b, (dividend, divisor) => dividend % divisor) ?? a % b;
}

/** `a * b`, so that three times 1.1 is 3.3. */
export function multiplyDecimals(a: number, b: number): number {
  const product = a * b;
  if (areWhole(a, b)) return product;
  const size = Math.abs(product);
  if (size < 1e15) return nearestDecimal(product, size);
  const left = partsOf(a);
  const right = left && partsOf(b);
  return right ? +`${left[0] * right[0]}e${left[1] + right[1]}` : product;
}

/** `a / b`, so that 0.1 goes into 0.3 three times. */
export function divideDecimals(a: number, b: number): number {
  const quotient = a / b;
  if (areWhole(a, b)) return quotient;
  const decimal = nearestDecimal(quotient, Math.abs(quotient));
  if (decimal === quotient) return quotient;
  return nearestDecimal(decimal * b, Math.abs(a)) === a ? decimal : quotient;
}
