// The value of checked digits that lie from `first` to `end`, with a point at `point` unless that is
// the end. Each is the very double that `Number` gives.

/** Those that a double holds exactly. */
const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** For up to 15 digits, which are exact as a whole number, so that one division rounds rightly. */
export function shortDecimal(view: DataView, first: number, point: number, end: number): number {
  let digits = 0;
  for (let at = first; at < point; at++) digits = digits * 10 + (view.getUint8(at) - 48);
  if (point === end) return digits;
  for (let at = point + 1; at < end; at++) digits = digits * 10 + (view.getUint8(at) - 48);
  return digits / POWERS[end - point - 1]!;
}

/** The upper 26 bits of a double. */
function upperHalf(value: number): number {
  const scaled = value * 134_217_729;
  return scaled - (scaled - value);
}

/** What is lost when a product is rounded, by Dekker's method. */
function lostInProduct(left: number, right: number): number {
  const leftHigh = upperHalf(left);
  const rightHigh = upperHalf(right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  const most = leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh;
  return most + leftLow * rightLow;
}

/**
 * For up to 17 digits, as programs print their doubles. `first` may lie after the point. It gives
 * `NaN` for a number that is too small, or too near the middle between two doubles, to be sure of.
 */
export function longDecimal(view: DataView, first: number, point: number, end: number): number {
  const power = POWERS[point === end ? 0 : end - point - 1] ?? NaN;
  let head = 0;
  let tail = 0;
  let count = 0;
  for (let at = first; at < end; at++) {
    if (at === point) continue;
    if (count++ < 9) head = head * 10 + (view.getUint8(at) - 48);
    else tail = tail * 10 + (view.getUint8(at) - 48);
  }
  // Nine digits times 10^8 are still exact, so the digits are just `sum` and `lost` together.
  head *= POWERS[Math.max(count - 9, 0)]!;
  const sum = head + tail;
  const lost = tail - (sum - head);
  const quotient = sum / power;
  if (lost === 0) return quotient;
  const correction = (sum - quotient * power - lostInProduct(quotient, power) + lost) / power;
  const value = quotient + correction * (1 + 1e-9);
  return value === quotient + correction * (1 - 1e-9) ? value : NaN;
}
