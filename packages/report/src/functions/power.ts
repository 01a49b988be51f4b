import { divideDecimals } from '@mangler/core/internal';

/** `base ** exponent`, exactly where the base is a decimal and the result is one too: 1.1² is 1.21. */
export function power(base: number, exponent: number): number {
  const result = base ** exponent;
  if (!Number.isInteger(exponent) || Number.isSafeInteger(result) || !Number.isFinite(result)) {
    return result;
  }
  const [mantissa, tens] = base.toExponential().split('e') as [string, string];
  const places = mantissa.split('.')[1]?.length ?? 0;
  const digits = Math.round((+mantissa.replace('.', '')) ** Math.abs(exponent));
  if (!(Math.abs(digits) < 1e15)) return result;
  const exact = +`${digits}e${(+tens - places) * Math.abs(exponent)}`;
  const found = exponent < 0 ? divideDecimals(1, exact) : exact;
  // At the ends of the range, a power can be too large though its reciprocal is not too small.
  return found !== 0 && Number.isFinite(found) ? found : result;
}
