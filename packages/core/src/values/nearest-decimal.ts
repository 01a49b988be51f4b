// A decimal is a number that prints in at most 15 digits. A float holds one to within a ninth of its
// last digit, so after a few roundings it is still the nearest.

/** The powers of ten that a float holds exactly. `10 ** n` is not exact in every engine. */
export const POWERS: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** Four roundings of a float. */
export const TOLERANCE = 4.5e-16;

/**
 * The decimal places that give a magnitude 15 digits. The step to one fewer lies just above each
 * power of ten, where neither the logarithm's rounding nor the order of a sum can move it.
 */
export function placesFor(magnitude: number): number {
  return 14 - Math.floor(Math.log10(magnitude) - 1e-9);
}

/** The decimal that rounding has moved a result from, with digits counted from `magnitude`; else the result. */
export function nearestDecimal(result: number, magnitude: number): number {
  if (result === 0 || !(magnitude < Infinity)) return result;
  const places = placesFor(magnitude);
  const scale = POWERS[places];
  let decimal: number;
  if (scale) decimal = Math.round(result * scale) / scale;
  else {
    const [digits, exponent] = result.toExponential(20).split('e');
    decimal = +`${Math.round(+`${digits}e${+exponent! + places}`)}e${-places}`;
  }
  // Adding zero takes the sign from one.
  return Math.abs(decimal - result) <= TOLERANCE * magnitude ? decimal + 0 : result;
}

/** The exact sum of decimals, from their compensated sum and the sum of their magnitudes. */
export function settleSum(sum: number, magnitudes: number): number {
  // Here 15 digits would not reach the ones, which a safe whole number keeps.
  return magnitudes >= 1e15 && Math.abs(sum) < 2 ** 53 ? sum : nearestDecimal(sum, magnitudes);
}
